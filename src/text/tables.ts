// One line for each table of texts, in any order.
export * from './command-texts';
export * from './desk-texts';
export * from './figure-texts';
export * from './file-texts';
export * from './help-texts';
export * from './message-texts';
export * from './obstacle-texts';
export * from './page-texts';
export * from './radio-texts';
export * from './status-texts';
export * from './table-texts';
export * from './timetable-texts';
export * from './train-texts';
export * from './training-texts';
export * from './why-texts';
export * from './frame-texts';
export * from './result-texts';
