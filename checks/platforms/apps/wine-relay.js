// Node under Wine cannot use a pipe of Linux's. So this runs Node on pipes of Windows', and answers in a file.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

const [inputFile = '', answerFile = '', ...args] = process.argv.slice(2);
const { status, stdout, stderr } = spawnSync(process.execPath, args, {
  input: readFileSync(inputFile),
  encoding: 'utf8',
  maxBuffer: 2 ** 26,
});
writeFileSync(answerFile, JSON.stringify({ status, stdout, stderr }));
