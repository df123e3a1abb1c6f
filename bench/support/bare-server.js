// The baseline of the chat benchmarks: one INSERT and one broadcast for each message, and no check of anything.
import { createServer } from 'node:http';
import pg from 'pg';
import { Server } from 'socket.io';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, idleTimeoutMillis: 0 });
await pool.query(`CREATE TABLE messages (
  message_id bigserial PRIMARY KEY, room_id uuid NOT NULL, content text NOT NULL, created_at timestamptz DEFAULT now()
)`);

const http = createServer();
const io = new Server(http);
io.on('connection', (socket) => {
  socket.on('join_room', async ({ room_id }, acknowledge) => {
    await socket.join(room_id);
    acknowledge({ ok: true });
  });
  socket.on('send_message', async ({ room_id, content }, acknowledge) => {
    const insert = 'INSERT INTO messages (room_id, content) VALUES ($1, $2) RETURNING *';
    const [message] = (await pool.query(insert, [room_id, content])).rows;
    io.to(room_id).emit('message_created', { message });
    acknowledge({ ok: true, message });
  });
});
http.listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${http.address().port}`));
process.on('disconnect', () => process.exit());
