import { createRoot } from 'react-dom/client';
import { loadScreenFont } from '../relief/font';
import { App } from './app/App';
import { openFromAddress } from './app/launch';
import { failWith } from './app/store';
import './styles/tokens.css';
import './styles/base.css';
import './styles/table.css';
import './styles/common.css';
import './styles/desk.css';
import './styles/jop.css';
import './styles/deck.css';

void loadScreenFont();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
openFromAddress().catch(failWith);
