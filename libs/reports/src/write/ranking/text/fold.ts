import { FRAGMENT_BREAK } from './split.js';

// Each Traditional character that a cue uses, followed by its Simplified form. A new cue may need a new pair.
const PAIRS = `
  並并 來来 係系 個个 們们 備备 傷伤 兇凶 內内 凍冻 別别 刪删 則则 剝剥 劃划 動动 務务 卻却 問问 啟启 單单
  嗎吗 噸吨 囉啰 圍围 團团 報报 塵尘 壓压 壞坏 夠够 夾夹 實实 寫写 將将 對对 導导 幫帮 庫库 廠厂 廢废 張张
  彎弯 後后 復复 應应 懷怀 戶户 捲卷 掃扫 掛挂 採采 換换 損损 搶抢 撥拨 擋挡 據据 擺摆 攔拦 敗败 數数 斷断
  於于 時时 暫暂 會会 條条 標标 樣样 機机 檢检 歸归 殘残 毀毁 氣气 汙污 決决 沒没 況况 淨净 測测 準准 溫温
  滯滞 滾滚 滿满 潔洁 濾滤 為为 無无 煙烟 煩烦 熱热 燈灯 燒烧 燙烫 狀状 現现 產产 畢毕 畫画 異异 當当 發发
  盡尽 盤盘 瞭了 確确 禍祸 種种 稱称 積积 穩稳 筆笔 範范 紀纪 紅红 納纳 純纯 級级 終终 組组 結结 絡络 給给
  統统 綁绑 經经 維维 網网 緊紧 線线 練练 縮缩 總总 繼继 續续 翹翘 聯联 聽听 脫脱 脹胀 膠胶 舊旧 萬万 著着
  處处 蝕蚀 補补 裝装 見见 規规 覺觉 觸触 訂订 計计 討讨 訓训 託托 記记 設设 許许 訴诉 診诊 試试 話话 該该
  認认 誤误 說说 誰谁 調调 請请 論论 講讲 謝谢 證证 議议 讀读 變变 讓让 讚赞 貨货 貼贴 資资 賣卖 質质 購购
  車车 軸轴 轉转 這这 連连 週周 進进 運运 過过 達达 遲迟 選选 還还 醫医 釐厘 銷销 錄录 錯错 鎖锁 鏽锈 鐘钟
  長长 閉闭 開开 關关 際际 離离 難难 電电 響响 預预 顆颗 題题 顯显 飄飘 飆飙 飯饭 飲饮 飽饱 養养 餘余 馬马
  驗验 驟骤 髒脏 鬆松 麼么 黃黄 點点 齊齐 頁页 輸输 擇择 纏缠 乾干 圖图 倉仓 領领 價价 帶带 嚴严 暈晕
  禮礼 負负 責责 從从 幾几 剛刚 辦办 趕赶 號号 緩缓 慘惨 兩两 陣阵 區区 嚇吓
`;

const SIMPLIFIED = new Map(
  PAIRS.trim()
    .split(/\s+/)
    .map((pair) => [pair.charAt(0), pair.charAt(1)]),
);

export function simplified(text: string): string {
  return text.replace(/[\u4e00-\u9fff]/g, (character) => SIMPLIFIED.get(character) ?? character);
}

/** One spelling for matching, whatever the script, width or case. Never shown to a reader. */
export function fold(text: string): string {
  return simplified(
    text
      .replaceAll(FRAGMENT_BREAK, '; ')
      .normalize('NFKC')
      .toLowerCase()
      .replaceAll('’', "'")
      .replace(/\s+/g, ' ')
      .trim(),
  );
}
