import type { Action } from '#libs/contracts';
import { navigate } from '../navigation/history.js';
import { paths } from '../paths.js';
import { useSidePanel } from '../room/side-panel.js';
import { useDeskWidth } from '../ui/devices.js';
import { chooseAction } from './chosen-action.js';

/** Opens an action's room at that action, from the room itself or from anywhere else. */
export function useShowAction(): (action: Action, options?: { editing: boolean }) => void {
  const desk = useDeskWidth();
  return (action, options = { editing: false }) => {
    chooseAction(action, options);
    useSidePanel.setState({ tab: 'actions', docked: true });
    const path = desk ? paths.room(action.room_id) : paths.roomDetails(action.room_id);
    // With the `#seq` kept, coming back does not jump to that message again.
    if (location.pathname !== path) navigate(path + location.hash);
  };
}
