import type { Library } from './content/library';
import type { Loader } from './content/loader';
import type { Rosters } from './rooms/rosters';
import type { Database } from './store/tables';

/** What the answers to requests are made with. */
export interface Hall {
  db: Database;
  rosters: Rosters;
  library: Library;
  /** Apart, so that trying a new upload does not keep trainees from their variants of an accepted one. */
  loaders: { trial: Loader; variants: Loader };
}
