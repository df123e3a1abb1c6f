import { listOf } from './patterns.js';

/**
 * Words of a plant that mean much the same, one meaning between each pair of bars. They let a paraphrase or a
 * translation find its message, and have no part in comparing values. Chinese is in Simplified.
 */
export const GLOSSARY: string[][] = `
  停机 停线 停产 停止 暂停 停下 停了 停掉 先停 中断 关机 停用 停工 stop halt shutdown shut pause suspend down downtime stoppage idle
  | 复机 复线 复工 复产 恢复 重启 开机 开线 启动 重开 开跑 resume restart restore recover running start reboot back
  | 更换 换 替换 换新 replace swap change replacement fit switch | 安装 装上 装好 装回 加装 install fit mount add reinstall
  | 修 维修 修复 修好 抢修 repair fix mend maintenance | 保养 pm maintenance service preventive
  | 检查 查 检视 点检 巡检 排查 看 check inspect inspection examine look review investigate investigation
  | 确认 证实 验证 confirm verify validate verification confirmation | 测 量测 测量 实测 量到 量得 读值 measure read reading measurement gauge
  | 测试 试跑 试打 试产 试机 试车 试做 test trial try | 抽 抽样 抽检 抽测 取样 样品 样本 sample | 全检 全照 全测 全量 全验 筛选 挑 分选 sort screen
  | 调 调整 调回 改回 设定 设成 adjust set setting setpoint tune reset | 校正 校准 校验 calibrate calibration recalibrate
  | 清 洗 清洁 清洗 清理 擦 clean wash flush wipe clear purge rinse | 拆 拆开 拆下 打开 移除 移开 remove open dismantle pull
  | 锁 锁紧 tighten torque retighten lock | 润滑 油脂 黄油 lubricate grease lubrication | 切换 改用 改走 转到 switch transfer move divert
  | 隔离 扣留 扣住 暂扣 圈 冻结 hold held quarantine isolate block segregate contain | 放行 解除 解锁 release lift
  | 报废 废 丢 scrap discard dump reject dispose | 重工 返工 返修 重做 rework redo | 退 退货 退回 return
  | 出货 发货 交货 交期 ship shipment deliver delivery dispatch | 到货 到厂 送到 抵达 到场 到了 到现场 arrive arrival receive onsite
  | 通知 告知 联络 联系 打给 电话 notify inform call contact tell told phone | 同意 核准 批准 签 approve agree authorise authorize sign approval
  | 订 下单 采购 请购 叫料 order purchase buy | 借 调货 调拨 borrow loan | 更正 打错 抄错 看错 写错 correct correction typo
  | 监控 观察 追踪 盯 monitor watch track observe | 排除 无关 不是 rule exclude unrelated | 怀疑 可能 推测 研判 八成 猜 疑似 应该 suspect guess maybe probably likely think
  | 原因 真因 根因 主因 导致 造成 因为 cause root because due reason | 发现 找到 查出 查到 find found discover identify notice
  | 结案 解决 关闭 close resolve closure resolution solve | 建立 发起 开立 create open raise | 完成 好了 完毕 做完 done complete finish
  | 改善 预防 对策 防止 避免 prevent improve countermeasure corrective | 训练 培训 宣导 train retrain brief | 更新 修订 修改 update revise
  | 上传 照片 图片 拍 附件 photo picture image upload attach | 纪录 记录 日志 log record history | 报告 report | 会议 开会 meeting
  | 警报 报警 告警 异警 alarm alert | 跳机 跳脱 跳电 跳掉 trip | 故障 坏 失效 损坏 挂了 fail fault broken failure faulty damage dead
  | 异常 问题 abnormal problem issue anomaly trouble | 不良 瑕疵 缺陷 不合格 ng defect reject bad defective fail nonconforming
  | 正常 合格 良品 通过 没问题 ok normal pass good fine | 稳定 稳 stable steady stabilise stabilize | 良率 yield | 规格 标准 规范 公差 spec specification standard tolerance
  | 上限 下限 低限 界限 limit threshold | 超 超标 超出 超过 exceed over above | 偏高 过高 升 飙 high rise rose climb increase spike
  | 偏低 过低 降 不足 不够 只剩 low drop fell fall decrease insufficient below | 峰值 最高 最大 peak maximum max | 结果 result | 预计 预估 预定 expect estimate due eta | 平均 average mean avg | 波动 漂 飘 不稳 drift fluctuate unstable
  | 漏 泄漏 渗 leak drip seep spill | 堵 塞 阻塞 clog block plug blockage | 卡 卡住 卡料 jam stuck stick seize | 裂 破 crack split tear torn rupture burst
  | 断 断裂 断线 break broke broken snap | 磨 磨损 磨耗 wear worn | 松 松脱 松动 loose | 脱落 掉 剥离 lift peel detach | 烧 焦 burn burnt scorch
  | 锈 腐蚀 氧化 rust corrode corrosion oxidise oxidation | 脏 污 异物 杂质 dirty contaminate contamination debris foreign residue | 尘 微粒 dust particle
  | 刮 划伤 scratch | 变形 弯 翘 扁 deform bent warp crush kink pinch | 偏 偏移 歪 对位 offset misalign shift skew align alignment | 毛边 毛刺 burr flash
  | 气泡 空洞 气孔 bubble void porosity | 短路 short | 过热 烫 overheat hot | 异音 噪音 声音 noise sound | 震 振动 vibration vibrate | 烟 smoke | 火 fire
  | 老化 寿命 age life | 过期 效期 expire expiry | 缺料 短缺 断料 缺 shortage short | 延 迟 delay late | 错 误 wrong mistake error incorrect | 混 mix
  | 忘 遗漏 forget forgot miss omit skip | 受伤 伤 injury injure hurt | 安全 工安 safety | 疏散 evacuate | 影响 受影响 affect impact | 损失 loss lost
  | 温 温度 temperature temp | 压力 气压 油压 水压 pressure | 湿 湿度 潮 humidity moisture damp wet | 流量 flow | 真空 vacuum | 速度 转速 速 speed
  | 电压 voltage | 电流 current amp | 电源 供电 停电 电力 power outage supply | 电阻 阻值 resistance | 扭力 扭矩 torque | 重量 称重 秤 weight weigh scale
  | 厚 thickness thick | 尺寸 dimension size | 直径 外径 内径 孔径 diameter bore | 间隙 gap clearance | 浓度 concentration | 黏度 粘度 viscosity
  | 液位 水位 level | 颜色 色差 colour color | 外观 目检 visual appearance | 强度 拉力 strength pull | 推力 推球 shear | 张力 tension | 角 angle
  | 参数 配方 程式 程序 parameter recipe program | 软体 软件 韧体 固件 software firmware | 系统 system | 网路 网络 network | 伺服器 服务器 server | 版本 version revision
  | 机台 设备 机器 machine equipment tool | 产线 line | 马达 电机 motor | 泵 帮浦 pump | 阀 valve | 轴承 培林 bearing | 皮带 belt | 输送 conveyor | 齿轮 gear gearbox
  | 感测器 传感器 感应器 探头 光电 sensor probe detector photoeye | 热电偶 感温 thermocouple | 加热 电热 heater heat | 冷却 冰水 冰机 冷 cool chiller coolant cold
  | 风扇 风机 风车 fan blower | 滤 filter strainer | 管 pipe tube hose tubing | 接头 端子 connector fitting terminal coupling | 电缆 线材 配线 cable wire wiring
  | 密封 油封 垫片 o环 seal gasket ring | 螺丝 螺栓 screw bolt | 弹簧 spring | 气缸 汽缸 油缸 cylinder | 喷嘴 吸嘴 喷头 nozzle | 瓷嘴 capillary | 刀 blade cutter knife tool
  | 模具 模 mould mold die | 治具 夹具 fixture jig clamp | 主轴 spindle | 轴 shaft axis | 滚轮 辊 轮 roller wheel | 手臂 机械手 robot arm | 夹爪 gripper
  | 变频器 驱动器 inverter drive vfd | 继电器 接触器 relay contactor | 保险丝 fuse | 断路器 开关 breaker switch | 控制器 controller plc | 电池 battery | 编码器 encoder
  | 空压 压缩 compressor compress | 锅炉 boiler | 蒸汽 蒸气 steam | 炉 烤箱 oven furnace | 回焊 回流焊 reflow | 槽 罐 tank bath | 干燥 烘 烤 dry dryer bake
  | 相机 镜头 camera lens | 灯 lamp light | 门 door | 盖 cover cap lid | 架 rack | 印 print printer | 标签 贴标 label | 条码 扫 barcode scan | 包装 封口 pack package packaging seal
  | 充填 灌装 fill filler | 瓶 bottle | 箱 carton box case | 栈板 托盘 pallet | 堆高机 叉车 forklift | 车 truck | 空运 air freight | 海关 报关 清关 customs
  | 焊 銲 solder weld bond | 锡膏 paste | 钢板 钢网 stencil | 打线 bonder bonding | 电浆 等离子 plasma | 晶圆 wafer | 板 board panel plate | 电容 capacitor | 电镀 镀 plating
  | 蚀刻 etch | 涂 漆 coat paint | 胶 glue adhesive epoxy | 树脂 resin | 射出 注塑 成型 injection moulding molding | 冲压 冲床 press stamp punch | 切 cut saw | 研磨 grind polish
  | 水 water | 油 oil | 气 gas air | 氮 nitrogen | 氩 argon | 药水 药液 化学 chemical | 酸 acid | 膜 film | 墨 ink | 粉 powder | 排水 废水 drain wastewater | 排气 排风 exhaust vent
  | 料 原料 材料 物料 material | 零件 料号 元件 part component | 备品 备件 备用 spare backup standby | 库存 存量 stock inventory | 仓 库房 warehouse store
  | 成品 产品 product goods | 在制品 wip | 首件 first article | 生产 量产 投产 production produce | 产能 产量 output capacity | 排程 计划 schedule plan
  | 客户 customer client | 客诉 投诉 complaint | 供应商 厂商 原厂 supplier vendor manufacturer | 品保 品管 品质 质量 质检 quality qa qc | 实验室 化验 lab laboratory
  | 厂务 facility facilities | 作业员 操作员 operator | 夜班 大夜 晚班 night overnight | 班 交接 shift handover | 加班 overtime | 作业指导 sop procedure instruction | 点检表 清单 checklist
  | 明天 明日 隔日 次日 明早 tomorrow | 昨 前一天 yesterday | 每天 每日 daily | 每周 weekly | 每月 monthly | 暂时 临时 temporary | 手动 人工 manual hand | 等 待 wait pending await
  | 制程能力 cpk ppk capability | 结块 硬化 lump lumpy clump harden | 不能用 无法使用 unusable | 保留 留给 reserve | 订单 工单 order | 闲置 idle
  | 粗糙度 粗度 roughness | 硬度 hardness | 挡 遮 obstruct obscure | 撞 collide collision crash hit | 补 补货 replenish refill replacement
  | 新 new | 旧 old | 其他 其余 剩 other remaining rest | 再次 又 仍 还是 again still recur persist | 分析 analyse analyze analysis | 严重 severity critical
`
  .split('|')
  .map(listOf);
