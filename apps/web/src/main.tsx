import './zod-without-eval.js';
import './ui/theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.js';
import { watchHistory } from './navigation/history.js';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root');

watchHistory();
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
