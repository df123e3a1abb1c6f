import { Component, type ReactNode } from 'react';
import { t } from '../preferences/language.js';
import { Failure } from './states.js';

/** Mostly met after an upgrade, when an open page asks for code that is no longer served. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <Failure
        error={t('無法顯示此頁面', 'This page could not be shown')}
        onRetry={() => location.reload()}
      />
    );
  }
}
