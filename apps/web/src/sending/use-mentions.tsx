import {
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useId,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import type { Member } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { useSession } from '../session/session.js';
import { Avatar } from '../ui/avatar.js';
import styles from './composer.module.css';
import { mentionAt, mentionOf, peopleMatching } from './mention-query.js';

const MOST_SUGGESTIONS = 6;

interface Mentions {
  suggestions: ReactNode;
  fieldProps: ComponentProps<'textarea'>;
  /** Tells whether the key was meant for the suggestions. */
  handleKey: (event: KeyboardEvent) => boolean;
}

/** Suggests members while an `@name` is being typed in a field. */
export function useMentions(
  field: RefObject<HTMLTextAreaElement | null>,
  text: string,
  setText: (text: string) => void,
): Mentions {
  const { members } = useRoom();
  const { user } = useSession();
  const id = useId();
  const [caret, setCaret] = useState(0);
  const [steps, setSteps] = useState(0);

  const query = mentionAt(text, caret);
  const others = members.filter(({ user_id }) => user_id !== user.user_id);
  const people = query ? peopleMatching(others, query).slice(0, MOST_SUGGESTIONS) : [];
  const active = people.at(steps % people.length);

  function choose(person: Member): void {
    const head = text.slice(0, query?.start) + mentionOf(person, members);
    flushSync(() => setText(head + text.slice(caret)));
    field.current?.setSelectionRange(head.length, head.length);
    setCaret(head.length);
    setSteps(0);
  }

  function handleKey({ key }: KeyboardEvent): boolean {
    if (!active) return false;
    if (key === 'ArrowDown') setSteps(steps + 1);
    else if (key === 'ArrowUp') setSteps(steps - 1);
    else if (key === 'Enter' || key === 'Tab') choose(active);
    else if (key === 'Escape') setCaret(0);
    else return false;
    return true;
  }

  return {
    handleKey,
    fieldProps: {
      'aria-autocomplete': 'list',
      'aria-controls': active && id,
      'aria-activedescendant': active && `${id}-${people.indexOf(active)}`,
      onInput: (event) => setCaret(event.currentTarget.selectionStart),
      onSelect: (event) => setCaret(event.currentTarget.selectionStart),
      onBlur: () => setCaret(0),
    },
    suggestions: active && (
      // Pressing a name must not take the focus, or a phone's keyboard would close.
      <ul
        id={id}
        className={styles.suggestions}
        role="listbox"
        aria-label={t('提及成員', 'Mention someone')}
        onMouseDown={(event) => event.preventDefault()}
      >
        {people.map((person, index) => (
          <li
            key={person.user_id}
            id={`${id}-${index}`}
            role="option"
            aria-selected={person === active}
            onClick={() => choose(person)}
          >
            <Avatar person={person} />
            <span className="truncate">
              {person.display_name} <span className="caption">{person.job_title ?? person.user_id}</span>
            </span>
          </li>
        ))}
      </ul>
    ),
  };
}
