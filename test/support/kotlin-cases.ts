const LONG = 'ReconciliationOfQuarterlySettlementStatementsAcrossSubsidiaries';
const LONG_TEXT = 'The statement could not be reconciled with the ledger, and so it was set aside. '.repeat(
  4,
);
const longName = (index) => `identifierOfTheSettlementStatementInTheLedgerNumber${index}`;
const STOCK = 'com.acme.in.stock';

const KOTLIN_TYPES = [
  ...[
    'Int',
    'Double',
    'Any?',
    'kotlin.String',
    'IntArray',
    'Array<Int>',
    'DoubleArray',
    'Map.Entry<Int, Int>?',
  ],
  ...[
    'MutableList<Item>',
    'MutableMap<String, out Number>',
    'List<*>',
    'Pair<Int, String?>?',
    'Array<IntArray>?',
  ],
  ...[
    '() -> Int',
    '((Item, Int) -> Boolean)?',
    'suspend (Item) -> kotlin.Unit',
    `${STOCK}.Unit`,
    'Item',
    'Nowhere',
  ],
];

const EXCEPTIONS = {
  KotlinTypes: {
    field: KOTLIN_TYPES.map((type, index) => `value${index}:${type}`),
    message: KOTLIN_TYPES.map((_, index) => `{value${index}}`).join(' '),
  },
  Nullables: {
    field: ['count:Int?', 'names:Array<String?>', 'delivery:Delivery?', 'ratio:Double?'],
    message: '{count}x {names} {delivery} {ratio}',
  },
  SoftKeywords: {
    field: ['value:Int', 'data:String', 'field:Item', 'name:String', 'isOpen:Boolean', 'it:Long'],
  },
  ValueClass: { field: ['sku:Sku?', 'wait:kotlin.time.Duration?'] },
  NamedArguments: { extends: 'DefaultsException' },
  FieldToKotlinBase: { extends: 'DefaultsException', field: ['tags:List<String>'], message: 'Tagged {tags}' },
  CauseRequired: { extends: 'InsistentException', constructors: 'all' },
  AbstractProperties: {
    extends: 'DescribedException',
    code: 'E3',
    field: ['isRetryable:Boolean', 'attempts:Int'],
    message: 'Gave up after {attempts}',
  },
  OwnMessage: { extends: 'DescribedException', code: 'E4', field: ['isRetryable:Boolean', 'attempts:Int'] },
  TransientFields: { constructors: 'all', field: ['id:Long', 'item:Item', 'items:List<Item>'] },
  Wrapped: { extends: 'UncheckedIOException' },
  [LONG]: {
    field: [0, 1, 2].map((index) => `${longName(index)}:Map<String, List<BigDecimal>>`),
    message: `{${longName(0)}}: ${LONG_TEXT}{${longName(2)}}`,
    code: LONG_TEXT,
    status: '409',
  },
  [`${LONG}Alone`]: { constructors: 'none', message: LONG_TEXT },
  [`${LONG}Single`]: { constructors: 'none', field: ['id:Long'], message: `{id} ${LONG_TEXT}` },
  [`${LONG}Twice`]: { extends: 'KindedException', message: LONG_TEXT },
  [`${LONG}Base`]: { extends: 'IllegalAccessException', constructors: 'all', message: LONG_TEXT },
  [`${LONG}Secondary`]: {
    extends: 'NoSuchElementException',
    field: [`${longName(0)}:Long`],
    constructors: 'all',
  },
  [`${LONG}Strict`]: { extends: 'BeanCreationException', message: LONG_TEXT },
};

const ENUMS = {
  Reserving: {
    param: ['item:Item'],
    returns: 'Boolean',
    constant: ['NOW,bean=Warehouse#reserve', 'LATER,bean=Warehouse#order', 'entries', 'name'],
  },
  Finding: {
    method: 'entries',
    param: ['name:String?'],
    returns: 'Item?',
    constant: ['ANY,bean=Warehouse#find'],
  },
  Weighing: { param: [`ordinal:${STOCK}.Unit`], returns: 'Number', constant: ['NET,bean=Warehouse#weigh'] },
  Shipping: { param: ['delivery:Delivery'], constant: ['POST,bean=Warehouse#ship', 'NONE'] },
  Locating: { param: ['uri:URI', 'done:(URI) -> Boolean'], returns: 'URI', constant: ['URI'] },
  [LONG]: {
    method: 'reconcileTheStatementWithTheLedgerOfTheSubsidiary',
    param: [`${longName(0)}:Item`],
    returns: 'Boolean',
    constant: [
      `QUARTERLY_STATEMENT_OF_A_FOREIGN_SUBSIDIARY,bean=Warehouse#reserve,label=${LONG_TEXT}`,
      'OTHER',
    ],
  },
  [`${LONG}Too`]: {
    param: [0, 1, 2].map((index) => `${longName(index)}:Long`),
    constant: [`ANY,code=${LONG_TEXT.replaceAll(',', '')}`],
    fallback: 'ANY',
  },
};

/** Generator, class name and options for what only Kotlin has, and for names and texts that need wrapping. */
export const KOTLIN_CASES = [
  ...Object.entries(EXCEPTIONS).map(([name, options]) => ['exception', `${name}Exception`, options]),
  ...Object.entries(ENUMS).map(([name, options]) => ['enum-strategy', name, options]),
  ...['Reserving', 'Shipping', LONG].map((name) => [
    'enum-strategy',
    `Injected${name}`,
    { ...ENUMS[name], style: 'registry' },
  ]),
  ['context-holder', `${LONG}Holder`, { with: 'all', register: 'manual' }],
  ['time-window', `${LONG}Windows`, { size: '2h', zone: 'Europe/Berlin' }],
  ['time-window', 'KotlinxDays', { size: '1d', zone: 'America/Havana', library: 'kotlinx-datetime' }],
  ['time-window', 'KotlinxSeconds', { size: '30s', zone: '+05:45', library: 'kotlinx-datetime' }],
];
