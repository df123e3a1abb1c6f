import { useMutation, useQuery } from '@tanstack/react-query';
import { DoorOpen, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Room } from '#libs/contracts';
import { isPassing } from '../api/request-error.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { Button } from '../ui/button.js';
import { PageHeader } from '../ui/page-header.js';
import { Empty, Failure, Loading } from '../ui/states.js';
import { RoomBadges } from './room-badges.js';
import { RoomView } from './room-view.js';
import { joinRoom, listedRoom, roomQuery } from './rooms-api.js';

export function RoomPage({ roomId, atDetails }: { roomId: string; atDetails: boolean }): ReactNode {
  // The list's copy lets the room open without waiting for the server.
  const {
    data: room,
    error,
    refetch,
  } = useQuery({ ...roomQuery(roomId), initialData: () => listedRoom(roomId) });
  const refused = error !== null && !isPassing(error);

  if (room && !refused) {
    return room.abilities.includes('read') ? (
      <RoomView room={room} atDetails={atDetails} />
    ) : (
      <Doorstep room={room} />
    );
  }
  return (
    <>
      <PageHeader title={t('事件', 'Incident')} backTo={paths.rooms} />
      {refused ? (
        <Empty icon={Lock} title={error.message} />
      ) : error ? (
        <Failure error={error} onRetry={refetch} />
      ) : (
        <Loading />
      )}
    </>
  );
}

/** An open room that the user has not joined. */
function Doorstep({ room }: { room: Room }): ReactNode {
  const join = useMutation({ mutationFn: () => joinRoom(room.room_id) });
  return (
    <>
      <PageHeader title={room.title} subtitle={<RoomBadges room={room} />} backTo={paths.rooms} />
      <Empty
        icon={DoorOpen}
        title={t('加入後即可查看對話並一起處理', 'Join to read the conversation and take part')}
        hint={room.description ?? undefined}
      >
        <Button variant="primary" busy={join.isPending} onClick={() => join.mutate()}>
          {t('加入事件', 'Join the incident')}
        </Button>
      </Empty>
    </>
  );
}
