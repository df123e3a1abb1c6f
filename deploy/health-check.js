// The image has no curl. What this prints is kept in `docker inspect`, and names the part that is down.
const answer = await fetch(`http://127.0.0.1:${process.env.PORT}/health/ready`);
console.log(await answer.text());
process.exitCode = answer.ok ? 0 : 1;
