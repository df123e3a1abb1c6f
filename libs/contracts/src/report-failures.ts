import type { Localised } from './labels.js';

/** Why a report failed, in words free of technical detail. */
export const REPORT_FAILURES = {
  ai_not_configured: {
    'zh-TW': 'DIFY_API_KEY 未設定,請聯繫系統管理員',
    en: 'DIFY_API_KEY is not set. Please contact your administrator.',
  },
  ai_timeout: {
    'zh-TW': 'AI 服務回應超時,請稍後再試',
    en: 'The AI service took too long to answer. Please try again later.',
  },
  ai_unauthorized: {
    'zh-TW': 'AI 服務認證失敗,請聯繫系統管理員',
    en: 'The AI service refused our key. Please contact your administrator.',
  },
  ai_unreachable: {
    'zh-TW': '無法連接 AI 服務,請稍後再試',
    en: 'The AI service cannot be reached. Please try again later.',
  },
  ai_refused: {
    'zh-TW': 'AI 服務的設定或額度有問題，請聯繫系統管理員',
    en: 'The AI service is misconfigured or out of quota. Please contact your administrator.',
  },
  ai_invalid_answer: {
    'zh-TW': 'AI 回覆的內容不完整或格式不符，請重試或改用不含 AI 的報告',
    en: "The AI's answer was incomplete or unusable. Try again, or make the report without AI.",
  },
  ai_input_too_large: {
    'zh-TW': '對話內容超過 AI 模型能讀取的長度，請改用不含 AI 的報告',
    en: 'The conversation is too long for the AI model. Make the report without AI.',
  },
  no_messages: {
    'zh-TW': '事件聊天室尚無訊息記錄,無法生成報告',
    en: 'The room has no messages yet, so there is nothing to report.',
  },
  cancelled: { 'zh-TW': '報告已取消', en: 'The report was cancelled.' },
  internal: {
    'zh-TW': '報告生成失敗，請稍後再試；若持續發生請聯繫系統管理員',
    en: 'The report could not be made. Try again later, and tell your administrator if it keeps happening.',
  },
} as const satisfies Record<string, Localised>;

export type ReportFailureCode = keyof typeof REPORT_FAILURES;
