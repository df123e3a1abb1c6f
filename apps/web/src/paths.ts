/** The app's own addresses. */
export const paths = {
  rooms: '/',
  accounts: '/accounts',
  apiKeys: '/keys',
  audit: '/audit',
  forms: '/forms',
  import: '/import',
  myActions: '/my-actions',
  overview: '/overview',
  search: '/search',
  webhooks: '/webhooks',
  room: (roomId: string): string => `/rooms/${roomId}`,
  roomDetails: (roomId: string): string => `/rooms/${roomId}/details`,
  message: (roomId: string, seq: number): string => `/rooms/${roomId}#${seq}`,
  report: (roomId: string, reportId: string): string => `/rooms/${roomId}/reports/${reportId}`,
  reportEditor: (roomId: string, reportId: string): string => `${paths.report(roomId, reportId)}/edit`,
  reportHistory: (roomId: string, reportId: string): string => `${paths.report(roomId, reportId)}/versions`,
  reportVersion: (roomId: string, reportId: string, version: number): string =>
    `${paths.reportHistory(roomId, reportId)}/${version}`,
  reportComparison: (roomId: string, reportId: string, from: number, to: number): string =>
    `${paths.report(roomId, reportId)}/comparison?from=${from}&to=${to}`,
};
