import { anyOf, listOf } from '../text/patterns.js';

export interface Unit {
  /** Amounts can be compared only within one. */
  dimension: string;
  /** In the dimension's own unit. */
  size: number;
}

/** For each dimension, the spellings of each size. */
const MEASURES: Record<string, [size: number, spellings: string][]> = {
  // 度 is also an angle, so it is not simply Celsius.
  degree: [[1, '度 ° deg degree degrees']],
  celsius: [[1, '°c °_c c 度c 摄氏度 degc deg_c degrees_c degrees_celsius celsius']],
  fahrenheit: [[1, '°f °_f f 度f degf deg_f degrees_f degrees_fahrenheit fahrenheit']],
  ratio: [
    [1, '% 趴 percent per_cent pct 个百分点 percentage_points'],
    [10, '成'],
    [1e-4, 'ppm dppm'],
    [1e-7, 'ppb'],
  ],
  duration: [
    [1e-3, 'ms 毫秒 msec millisecond milliseconds'],
    [1, 's 秒 秒钟 sec secs second seconds'],
    [60, '分 分钟 min mins minute minutes'],
    [3600, 'h 小时 个小时 钟头 个钟头 hr hrs hour hours'],
    [86_400, '天 日 个工作天 个工作日 工作天 day days working_days business_days'],
    [604_800, '周 星期 个星期 礼拜 个礼拜 wk wks week weeks'],
  ],
  months: [
    [1, '个月 month months'],
    [12, '年 yr yrs year years'],
  ],
  length: [
    [1e-7, 'å 埃 angstrom angstroms'],
    [1e-6, 'nm 奈米 纳米 nanometre nanometres nanometer nanometers'],
    [1e-3, 'μm um 微米 micron microns micrometre micrometres micrometer micrometers'],
    [0.01, '丝'],
    [0.0254, 'mil mils'],
    [1, 'mm 毫米 公厘 millimetre millimetres millimeter millimeters'],
    [10, 'cm 公分 厘米 centimetre centimetres centimeter centimeters'],
    [25.4, '吋 寸 英寸 英吋 inch inches'],
    [304.8, '呎 英尺 ft foot feet'],
    [914.4, '码 yd yds yard yards'],
    [1000, 'm 米 公尺 metre metres meter meters'],
    [1e6, 'km 公里 kilometre kilometres kilometer kilometers'],
  ],
  mass: [
    [1e-6, 'μg ug 微克 microgram micrograms'],
    [1e-3, 'mg 毫克 milligram milligrams'],
    [1, 'g gf 克 公克 gram grams'],
    [453.592, '磅 lb lbs pound pounds'],
    [1e3, 'kg kgs kgf 公斤 千克 kilo kilos kilogram kilograms'],
    [1e6, 't 吨 公吨 ton tons tonne tonnes'],
  ],
  volume: [
    [1e-6, 'μl ul 微升'],
    [1e-3, 'ml cc 毫升 millilitre millilitres milliliter milliliters'],
    [1, 'l 升 公升 litre litres liter liters lpm slm'],
    [3.785, '加仑 gal gallon gallons gpm'],
    [1e3, 'm3 立方米 立方公尺 cmh'],
  ],
  pressure: [
    [1, 'pa 帕 pascal pascals'],
    [100, 'mbar hpa'],
    [0.133322, 'mtorr'],
    [133.322, 'torr mmhg'],
    [1e3, 'kpa 千帕'],
    [6894.76, 'psi psig'],
    [1e5, 'bar barg 巴'],
    [1e6, 'mpa 兆帕'],
  ],
  voltage: [
    [1e-3, 'mv 毫伏 millivolt millivolts'],
    [1, 'v vac vdc 伏 伏特 volt volts'],
    [1e3, 'kv'],
  ],
  current: [
    [1e-6, 'μa ua'],
    [1e-3, 'ma 毫安 毫安培 milliamp milliamps'],
    [1, 'a 安 安培 amp amps ampere amperes'],
  ],
  power: [
    [1, 'w 瓦 watt watts'],
    [1e3, 'kw 千瓦 kilowatt kilowatts'],
  ],
  resistance: [
    [1, 'ω 欧 欧姆 ohm ohms'],
    [1e3, 'kω kohm'],
    [1e6, 'mω mohm megohm megohms'],
  ],
  capacitance: [
    [1e-6, 'pf 皮法'],
    [1e-3, 'nf'],
    [1, 'μf uf 微法 microfarad microfarads'],
  ],
  inductance: [
    [1, 'μh uh 微亨'],
    [1e3, 'mh 毫亨'],
  ],
  energy: [
    [1e-3, 'mj 毫焦'],
    [1, '焦耳 joule joules'],
    [1e3, 'kj 千焦'],
  ],
  charge: [
    [1, 'mah'],
    [1e3, 'ah'],
  ],
  illuminance: [[1, 'lx lux 勒克斯']],
  frequency: [
    [1, 'hz 赫兹'],
    [1e3, 'khz'],
    [1e6, 'mhz'],
  ],
  force: [
    [1, 'n 牛顿 newton newtons'],
    [1e3, 'kn'],
  ],
  torque: [[1, 'n·m n.m n-m n_m 牛顿米 牛米 newton_metres newton-metres newton_meters newton-meters']],
  rotation: [[1, 'rpm 转 revolutions']],
  gasFlow: [[1, 'sccm']],
  loudness: [[1, 'db dba 分贝 decibel decibels']],
  viscosity: [[1, 'cp cps centipoise']],
  conductance: [[1, 'μs us/cm']],
  money: [[1, '元 块钱 美元 美金 dollars ntd usd']],
};

/** A Chinese counter says something of the thing counted: 12 片 are wafers, and 12 顆 are dies. */
const PIECES: Record<string, string> = {
  piece: 'pc pcs piece pieces ea unit units 个 件 只',
  grain: '颗 粒',
  sheet: '片 张 块 枚',
  stick: '支 根 条',
  machine: '台 部',
  set: '组 套',
  bottle: '瓶 罐',
  place: '处 笔 项 点',
};

const OTHER_COUNTS: Record<string, string> = {
  occasion: '次 遍 times',
  lot: '批 个批 个批次 个批号 个lot 个_lot lot lots batch batches',
  box: '箱 盒 box boxes carton cartons',
  reel: '卷 盘 reel reels roll rolls tray trays',
  bag: '包 袋 bag bags',
  drum: '桶 drum drums',
  pallet: '栈板 个栈板 托 托盘 pallet pallets',
  shot: '模 shot shots',
  people: '人 位 名 个人 people',
  multiple: '倍',
};

const UNITS = new Map<string, Unit>([
  ...Object.entries(MEASURES).flatMap(([dimension, sizes]) =>
    sizes.flatMap(([size, spellings]) => spelt(spellings, { dimension, size })),
  ),
  ...Object.entries({ ...PIECES, ...OTHER_COUNTS }).flatMap(([dimension, spellings]) =>
    spelt(spellings, { dimension, size: 1 }),
  ),
]);

/** Spellings that mean two things: Nm is folded to nm, and a machinist's 條 is 10 µm. */
const SECOND_MEANINGS = new Map<string, Unit>([
  ['nm', { dimension: 'torque', size: 1 }],
  ['条', { dimension: 'length', size: 0.01 }],
]);

/** Words that begin like a unit. */
const NOT_UNITS = anyOf(
  listOf(`分别 分析 分之 成品 成功 成型 成本 安装 安排 安全 升至 升到 升高 升温 转为 转到 转给 转移 日班 日期 模具 模组 模穴
    包装 包含 包括 位置 位于 人员 人工 部分 处理 处置 处于 条件 支援 支持 组装 组长 根本 根据 只有 只剩 只是 个别 周边 周围
    颗粒 片数 盘点 包材 台车 桶槽 箱号 批号 批次 次元 丝印 码头`),
);

export const UNIT = `(?!${NOT_UNITS})${anyOf(UNITS.keys())}(?!(?<=[a-z])[a-z])`;

/** A number beside one of these words needs no unit to be understood. */
const IMPLIED: [RegExp, dimension: string][] = [
  [/温|加热|temp|heater|thermo|\boven/, 'celsius'],
  [/率|湿度|浓度|yield|rate|humidity|\brh\b/, 'ratio'],
  [/[孔径厚宽]|尺寸|长度|间隙|bore|diameter|thick|width|gap/, 'length'],
  [/重量|[称秤净]重|weigh/, 'mass'],
  [/[气油水]压|压力|pressure/, 'pressure'],
  [/电压|volt/, 'voltage'],
  [/电流|current/, 'current'],
  [/转速|speed/, 'rotation'],
];

function spelt(spellings: string, unit: Unit): [string, Unit][] {
  return listOf(spellings).map((spelling) => [spelling, unit]);
}

export function unitOf(spelling: string): Unit | null {
  return UNITS.get(spelling) ?? null;
}

export function secondMeaningOf(spelling: string): Unit | undefined {
  return SECOND_MEANINGS.get(spelling);
}

export function isCount({ dimension }: Unit): boolean {
  return !(dimension in MEASURES);
}

export function dimensionsImpliedBy(text: string): string[] {
  return IMPLIED.filter(([words]) => words.test(text)).map(([, dimension]) => dimension);
}

export function areComparable(a: string, b: string): boolean {
  const covers = (general: string, particular: string): boolean =>
    (general === 'piece' && particular in PIECES) ||
    (general === 'place' && particular === 'occasion') ||
    (general === 'degree' && particular === 'celsius');
  return a === b || covers(a, b) || covers(b, a);
}
