import type { Folded } from '../text/fold.js';
import { listOf } from '../text/patterns.js';
import { unitOf } from './units.js';
import type { Span } from './value.js';

/** A code of letters alone: a machine, a system, a method or a scale. */
export interface Acronym extends Span {
  name: string;
}

/** Any report may use these, though nobody in the room did. */
const COMMONPLACE = new Set(
  listOf(`lot lots sop wip eta etd tbd asap capa rca fmea pdca ecn ecr ncr mrb oem ppe ehs iqc ipqc oqc fqc sqe
    usd ntd twd rmb cny eur utc gmt pdf pcb pcba smt led cpu faq kpi and the not all yes new fail pass hold stop`),
);

/** Each with the words, in Simplified Chinese and English, that a writer may shorten to it. */
const SPELT_OUT = new Map(
  listOf(`aoi:光学,optical spi:锡膏检,锡检,paste_inspection axi:x-ray,x光 ict:在线测,电测,in-circuit fct:功能测,functional
    ate:测试机,tester cmm:三次元,三坐标,三座标,coordinate ndt:非破坏,无损,探伤,destructive sem:电镜,电子显微,electron
    tem:穿透式,透射 eds:能谱,元素分析 edx:能谱,元素分析 xps:光电子 xrf:萤光,荧光,膜厚仪 xrd:绕射,衍射 fib:离子束
    ftir:红外 hplc:液相 sat:超音波,超声 mes:制造执行,生产系统 erp:企业资源 sap: wms:仓储系统,仓库系统 sfc:现场管制
    spc:管制图,控制图,control_chart fdc: scada:图控,监控系统 dcs:中控 plc:控制器,controller hmi:人机,触控,touch
    vfd:变频,inverter ups:不断电,不间断 hvac:空调,air_con ahu:空调箱,air_handl ffu:风机过滤 cda:压缩空气,compressed_air
    upw:纯水,pure_water pcw:冷却水,cooling_water mfc:流量控制,flow_control agv:搬运车,无人车 cnc:加工机,车床,铣床,加工中心,数控
    edm:放电 cip:清洗,clean sip:杀菌,灭菌,steril cop:拆洗 cvd:气相 pvd:溅镀,蒸镀,sputter cmp:研磨,polish
    esd:静电,static hrc:洛氏,硬度,rockwell hrb:洛氏 bom:物料清单,料表 coa:检验报告,分析报告,certificate`).map(
    (entry) => {
      const [name = '', words = ''] = entry.split(':');
      return [name, words.split(',').filter(Boolean)];
    },
  ),
);

const LETTERS = /(?<![a-z\d])[a-z]{3,5}(?![a-z\d])/g;

/** @param rest the text, less its values */
export function acronymsIn({ isCapital }: Folded, rest: string): Acronym[] {
  return [...rest.matchAll(LETTERS)].flatMap(({ 0: name, index: start }) => {
    const end = start + name.length;
    const isAcronym = (isCapital(start) && isCapital(end - 1)) || (isWellKnown(name) && !isEnglish(name));
    return isAcronym && !COMMONPLACE.has(name) && !unitOf(name) ? [{ name, start, end }] : [];
  });
}

export function isWellKnown(name: string): boolean {
  return SPELT_OUT.has(name);
}

/** Whether a folded text has the words that it stands for. */
export function isSpeltOutIn(text: string, name: string): boolean {
  const initials = Array.from(name, (letter) => `${letter}[a-z]+`).join('[ -]');
  return (
    (SPELT_OUT.get(name) ?? []).some((words) => text.includes(words)) ||
    new RegExp(`\\b${initials}`).test(text)
  );
}

function isEnglish(word: string): boolean {
  return /^(?:ate|sat|sap|sip|cop|fib|ups)$/.test(word);
}
