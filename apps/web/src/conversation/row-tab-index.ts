import { createContext } from 'react';

/** The `tabIndex` for a message's controls. Tab reaches them only while the focus is in that message. */
export const RowTabIndex = createContext<-1 | undefined>(undefined);
