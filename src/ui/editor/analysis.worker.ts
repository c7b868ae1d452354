import { analyse } from '../../editing/analysis';

addEventListener('message', ({ data }: MessageEvent<object>) => postMessage(analyse(data)));
