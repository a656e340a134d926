package com.acme.shop;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Service;

@Service
public class OrderClient {

    private final Set<Long> resent = ConcurrentHashMap.newKeySet();

    public boolean resend(FailedCall call) {
        return resent.add(call.orderId());
    }

    public String status(long orderId) {
        return resent.contains(orderId) ? "resent" : "open";
    }
}
