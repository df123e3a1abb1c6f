import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';
import type { Action } from '#libs/contracts';

interface Choice {
  action: Action;
  editing: boolean;
}

/** Waits here for its row, which may not be drawn until its room and list have loaded. */
const useChosen = create<{ choice?: Choice }>(() => ({}));

export function chooseAction(action: Action, { editing }: Pick<Choice, 'editing'>): void {
  useChosen.setState({ choice: { action, editing } });
}

/** Calls back once for each time that this action is chosen. */
export function useWhenChosen({ room_id, number }: Action, handle: (choice: Choice) => void): void {
  const onChosen = useEffectEvent(handle);
  const mine = useChosen(({ choice }) =>
    choice?.action.room_id === room_id && choice.action.number === number ? choice : undefined,
  );
  useEffect(() => {
    if (!mine) return;
    useChosen.setState({ choice: undefined });
    onChosen(mine);
  }, [mine]);
}
