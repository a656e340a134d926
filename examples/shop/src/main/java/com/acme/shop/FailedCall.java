package com.acme.shop;

/** A row of the retry table. Its type says which API to call again. */
public record FailedCall(int type, long orderId) {}
