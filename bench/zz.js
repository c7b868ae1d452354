import { classroom } from './classroom.js';
console.log(JSON.stringify(await classroom(300, 600)));
