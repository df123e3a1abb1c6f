import { anyOf, listOf } from '../text/patterns.js';

/** Common surnames, each with its spellings in Latin letters. */
export const SURNAMES = new Map(
  listOf(`陈:chen,chan 林:lin,lim 黄:huang,wong 张:chang,zhang 李:lee,li 王:wang,wong 吴:wu 刘:liu 蔡:tsai,cai 杨:yang
    许:hsu,xu 郑:cheng,zheng 谢:hsieh,xie 洪:hung,hong 郭:kuo,guo 邱:chiu,qiu 曾:tseng,zeng 廖:liao 赖:lai 徐:hsu,xu
    周:chou,zhou 叶:yeh,ye 苏:su 庄:chuang,zhuang 吕:lu,lyu 江:chiang,jiang 何:ho,he 萧:hsiao,xiao 罗:lo,luo 高:kao,gao
    潘:pan 简:chien,jian 朱:chu,zhu 钟:chung,zhong 锺:chung,zhong 游:yu,you 彭:peng 詹:chan,zhan 胡:hu 施:shih,shi 沈:shen
    余:yu 卢:lu 梁:liang 赵:chao,zhao 颜:yen,yan 柯:ko,ke 翁:weng 魏:wei 孙:sun 戴:tai,dai 范:fan 方:fang 宋:sung,song
    邓:teng,deng 杜:tu,du 傅:fu 侯:hou 曹:tsao,cao 薛:hsueh,xue 丁:ting,ding 卓:cho,zhuo 阮:juan,ruan,nguyen 马:ma
    董:tung,dong 温:wen 唐:tang 蓝:lan 石:shih,shi 蒋:chiang,jiang 古:ku,gu 纪:chi,ji 姚:yao 连:lien,lian 冯:feng 欧:ou
    程:cheng 汤:tang 田:tien,tian 康:kang 姜:chiang,jiang 白:pai,bai 汪:wang 邹:tsou,zou 尤:yu,you 巫:wu 黎:li 涂:tu
    龚:kung,gong 严:yen,yan 韩:han 袁:yuan 金:chin,jin 童:tung,tong 陆:lu 夏:hsia,xia 柳:liu 邵:shao 钱:chien,qian
    伍:wu 倪:ni 谭:tan 骆:lo,luo 熊:hsiung,xiong 秦:chin,qin 顾:ku,gu 史:shih,shi 陶:tao 崔:tsui,cui 贾:chia,jia 孟:meng
    雷:lei 尹:yin 孔:kung,kong 肖:xiao 毛:mao 郝:hao 葛:ko,ge`).map((entry) => [
    entry.charAt(0),
    entry.slice(2).split(','),
  ]),
);

/** Surnames that begin everyday words too: 高溫, 金線, 方向, 馬達. */
export const WORD_LIKE_SURNAMES =
  '高金方程周温连白石马何曾许余施简范纪严陆古田毛孔雷钟蓝黄张叶游戴康汤欧尤涂顾史陶钱夏';

/** Characters that given names are commonly made of. */
export const GIVEN_NAME_CHARACTERS =
  `志明俊杰建宏家豪文雄伟强华国荣宗翰冠宇承恩柏廷彦哲信良德仁义智勇忠孝龙凤铭鸿庆祥福裕昌兴隆
  盛政治正成育嘉佳怡君雅婷淑芬惠慧美玲丽娟秀英玉珍琪琳萱涵欣宜静雯芳萍莉蓉如茹珊佩珮婉诗钰郁筱晓瑜瑄璇颖洁敏燕梅兰菁青慈
  心思依伊咏泳姿妤语羽芸云霞红艳娜倩丹雪月春秋冬凯轩皓浩昊睿瑞维威玮纬贤圣胜源元原泰清辉耀光弘泓峰锋山海涛波军刚磊鹏飞斌彬
  宾博超平安永世士子天大小东南中立达进振镇伯仲书学品奕毅逸益翔扬阳洋伦纶霖麟钧均骏峻谦谚佑祐宥侑启武松森木财添富贵坤乾昆
  炳锦景敬靖晋健康宁馨琴瑶莹盈真贞桂素碧彩香菊茂发顺兆绍劭亮晨旭昱煜孟曼蕙薇蕾岚枫桦亭庭媛韵仪绮琦玫芝芷若乔巧晴宪守树民
  远梁栋柱坚锡铨钦镜鑫淳渊润澄瀚炜烨晟晖曜朝楷桐荃萌蓁苓茵芯妍娥姗婕媚嫣恬悦惟恺勋励功克立竣笙绅继翊聪育致舜艺贺赐鹤麒齐全有来长万
  秉叡硕亨昀沛恒可舒群晏宸奎筑邦典彬炫禹寰衡皇懿靓妮函雁虹采歆恺祺澔洛杉焕灿灏羿劲献瑛满枝坊纯绣秋银旺火水土添吉`.replace(
    /\s/g,
    '',
  );

/** What follows a surname in 陳工 or 王課長. */
export const TITLE = `(?:${anyOf(
  listOf(`工程师 课长 组长 班长 领班 线长 厂长 处长 科长 部长 经理 副理 襄理 协理 主任 主管 副总 总监 技师 师傅 专员 技术员
    先生 小姐 大哥 大姐 博士 老板 哥 姐 姊`),
)}|工(?![作具程单时件站序艺厂业位段务]|安(?![排装]))|总(?![共计数和结是量]))`;

/** What a report says that a person did. */
export const DEED = anyOf(
  listOf(`回报 通报 表示 指出 确认 发现 指示 要求 决定 建议 提出 说明 更换 完成 检查 量测 测量 通知 判定 判断 同意 核准 批准 负责
    提供 上传 到场 抵达 前往 回复 询问 安排 协助 进行 执行 调整 清洁 拆 查 将 于 已 在 以 向 请 说 称 怀疑 推测 更正 联系 联络 宣布
    下令 测得 量得 认为 提醒 扣留 暂扣 主持 接手 赶到 带 取 送 开 停 对 从 自 由 与 和 及 随即 立即 再 先 也 则 于 依
    逐 找 抽 试 换 补 改 用 把 核 复 重 排 裁 承 答 追 盘 清 比 订 领 当 另 又 亦`),
);

/** Opens the words after a name when they put something in that person's mouth. */
export const SPEECH = new RegExp(
  `^ ?${anyOf(
    listOf(`说 讲 问 称 回报 回覆 回复 通报 表示 指出 指示 要求 下令 决定 建议 提出 提醒 同意 核准 批准 询问 怀疑 认为 交代
    said says asked asks reported reports ordered instructed suggested approved authorised authorized decided noted
    stated suspected wants thinks agreed requested`),
  )}`,
);

export const SURNAME = `[${[...SURNAMES.keys()].join('')}]`;

/** Closes the text before a Chinese name, where a name is to be expected. */
export const OPENING =
  /(?:^|[^\p{sc=Han}]|[由经请与和及给向同后并为是依据按待让派找被交员师长理管保备程务室控库购课班]|主任|通知|联系|联络|指示|要求|接着|首先|随即|同时)$/u;

export const FIRST_NAMES = new Set(
  listOf(`aaron adam ahmed aisha alan albert alex alice allen amanda amy ana andrea andrew andy angela ann anna anne anthony
    barbara ben beth betty bob brandon brenda brian bruce carl carlos carol catherine charles charlie chloe chris cindy
    claire craig dan dana daniel danny dave david deborah dennis derek diana diego donald donna doris doug dylan eddie
    edward elena elizabeth ellen emily emma eric erin ethan eva fatima fiona frank fred gary george gina gloria grace
    greg hannah harry helen henry howard ian irene ivan ivy jack jacob jake james jane janet jason jeff jennifer jenny
    jeremy jerry jessica jill jim jimmy joan joe john jonathan jordan jorge jose joseph josh joyce juan judy julia julie
    justin karen kate kathy keith kelly ken kenneth kevin kim kyle larry laura lena leo leon liam lily linda lisa louis
    lucas lucy luis luke maggie marco marcus margaret maria marie mario martin mary matt matthew maya megan melissa
    michael michelle miguel mike mohammed monica nancy natalie nathan neil nick nicole nina noah nora oliver olivia omar
    oscar owen pamela patricia patrick paul paula pedro peggy pete peter phil philip priya rachel raj ralph ravi raymond
    rebecca richard rick rita rob robert roger ron roy ruth ryan sam samuel sandra sandy sara sarah scott sean sharon
    simon sofia sophia sophie stanley stella stephen steve steven susan tara ted teresa terry thomas tim timothy tina
    todd tom tommy tony tracy tyler vera vicky victor vincent vivian walter wayne wendy william zoe
    abdul adrian agnes akira alberto alejandro alexander alfred ali alicia alison amir andre andreas andres anil anita
    anton antonio arjun arnold arthur ashley barry bernard bianca boris brad brett bruno caleb cameron carla carmen
    caroline cecilia cheryl christian christina christine christopher clara colin colleen connor curtis cynthia damian
    darren debbie deepak denise diane dieter dmitri dominic douglas duncan edgar eduardo edwin elaine emil enrique erik
    ernest esther eugene evan evelyn felix fernando florian francis francisco franz gabriel gareth gavin geoff gerald
    gordon graham gregory hans harold hassan heather hector heidi hiro hiroshi hugo ibrahim igor ingrid isaac isabel
    jacqueline jamal jamie janice javier jean jeffrey jens jesse joanna joanne joel johan johnny jon joshua julian
    jurgen karl katherine katie kenji kerry klaus kurt lars lauren lawrence leah leila leonard leslie lewis lloyd lorenzo
    louise luca lucia lukas lynn malcolm manuel marc marcel marek marion markus marta martha mateo matthias maurice
    michele mitch mohamed muhammad nadia naomi natasha nicholas nicolas nigel norman olga pablo paolo pavel pierre
    rafael rahul rajesh ramon randy renee ricardo roberto rodney roland ronald rosa ross russell sabine samantha sanjay
    sebastian sergio shane shawn sheila shirley silvia stacy stefan stefano stephanie stuart sunil suresh sven sylvia
    takashi tanya tariq theo tobias tomas travis trevor troy valerie vanessa veronica victoria vijay vikram warren
    wolfgang xavier yolanda yuki yusuf yvonne zach`),
);

/** Capitalised in a report or in a display name without being anybody's name. */
export const JOB_WORDS = new Set(
  listOf(`qa qc qe pe ee me ie it pm pc rd ehs iqc ipqc oqc fqc sqe mr mrs ms dr the of and quality assurance control
    engineer engineering manager supervisor operator technician tech lead leader chief director foreman inspector planner
    planning maintenance production process equipment facilities facility warehouse purchasing procurement logistics
    safety shift night day line plant section team department lab laboratory customer supplier vendor service sales
    senior admin system incident root cause final current material materials packaging shipping receiving`),
);
