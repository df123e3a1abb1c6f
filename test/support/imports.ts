/** The body of a request to import. A list is sent as one field for each item. */
export function importForm(
  content: Buffer | string,
  fields: Record<string, string | number | string[]> = {},
  filename = 'chat.txt',
) {
  const form = new FormData();
  form.append('file', new Blob([content as any]), filename);
  for (const [name, value] of Object.entries(fields)) {
    for (const one of [value].flat()) form.append(name, String(one));
  }
  return form;
}

/** A fictional night in a LINE group, as a phone exports it: an incident between two stretches of small talk. */
export const NIGHT_SHIFT = `[LINE] 二廠設備群的聊天記錄
儲存日期： 2025/03/05 08:10

2025/03/03（一）
下午05:30\t林小禾\t明天誰要訂便當
下午11:50\t林小禾\t交班了
下午11:50\t林小禾\t三號固晶機停機，警報 E-217，LOT A2503-07 在機台上
下午11:51\t\t林小禾已新增吳 Kevin至群組。
下午11:53\t林小禾\t[照片]
下午11:58\t吳 Kevin\t"量到加熱塊只有 142 度
設定是 175 度"

2025/03/04（二）
上午12:20\t吳 Kevin\t原因是加熱棒斷線，電阻量不到
上午12:21\t林小禾\t[貼圖]
上午12:45\t吳 Kevin\t已更換加熱棒，溫度回到 175 度
上午01:05\t黃品保\t首件確認 OK，可以復機
上午01:05\t林小禾\t宵夜到了
`;

const SPEAKERS = ['林小禾', '吳 Kevin', '黃品保', '陳工程師', '張班長'];

/** A LINE group's history from 2020-01-01 on: a message every ten minutes, numbered from 1. */
export function longChat(count: number) {
  const lines = ['[LINE] 一廠產線群的聊天記錄', '儲存日期：2026/1/1 08:00'];
  for (let index = 0; index < count; index++) {
    const at = new Date(Date.UTC(2020, 0, 1) + index * 600_000);
    const [day, time] = [at.toISOString().slice(0, 10).replaceAll('-', '/'), at.toISOString().slice(11, 16)];
    if (time === '00:00') lines.push('', `${day}（週${'日一二三四五六'[at.getUTCDay()]}）`);
    const text = `第${index + 1}筆：${(index % 9) + 1} 號機巡檢，溫度 ${170 + (index % 11)} 度，壓力正常，繼續生產`;
    lines.push(`${time}\t${SPEAKERS[index % SPEAKERS.length]}\t${text}`);
  }
  return lines.join('\n');
}
