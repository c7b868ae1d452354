import type { Clauses } from './clause';

export const fullLockClauses = {
  'Full lock 2.1': {
    also: ['Full lock A.8'],
    says: [
      'S ETCS se vlaková cesta s úplným závěrem ruší 202 s; 180 s, pokud návěstidlo už 22 s zakazuje jízdu.',
      'With ETCS, a fully locked train route takes 202 s to cancel, or 180 s once its signal has been at stop for 22 s.',
    ],
    state: 'simulated',
    tests: ['scenarios/clauses/2.1-rc-202.json'],
  },
  'Full lock 2.2': {
    says: ['V dopravně s ETCS trvá NUZ 202 s.', 'In a station with ETCS, NUZ takes 202 s.'],
    state: 'simulated',
    tests: ['scenarios/clauses/2.2-nuz-202.json'],
  },
  'Full lock 2.3': {
    also: ['Full lock A.9'],
    says: [
      'Bez ETCS trvá RC při úplném závěru i NUZ 180 s.',
      'Without ETCS, RC under a full lock and NUZ both take 180 s.',
    ],
    state: 'simulated',
    tests: ['scenarios/clauses/2.3-rc-180.json'],
  },
  'Full lock 2.4': {
    says: [
      'Celá dopravna měří stejné časy, i když ETCS mají jen některé její cesty.',
      'A whole station keeps the same times, even if only some of its routes have ETCS.',
    ],
    state: 'simulated',
    tests: [
      'scenarios/figures/09-ko-no-etcs.json',
      'scenarios/figures/09-ko.json',
      'scenarios/figures/09-pcn-no-etcs.json',
      'scenarios/figures/09-pcn.json',
    ],
  },
  'Full lock 2.6': {
    says: [
      'Délka oblasti úplného závěru se dál počítá z oprávnění platného 18 s.',
      'The length of the approach area still assumes an authority that lasts 18 s.',
    ],
    state: 'simulated',
  },
  'Full lock 3.1': {
    says: [
      'Reléové a hybridní zařízení s ETCS měří vždy 202 s a má delší oblast, nebo trvalý úplný závěr.',
      'Relay and hybrid interlockings with ETCS always take 202 s, and have a longer area or a permanent full lock.',
    ],
    state: 'simulated',
  },
  'Full lock 3.2': {
    says: [
      'Reléová a hybridní zařízení bez ETCS se nemění.',
      'Relay and hybrid interlockings without ETCS stay as they were.',
    ],
    state: 'simulated',
  },
  'Full lock A.1 a': {
    says: [
      'Úplný závěr nastane obsazením úseku v oblasti před návěstidlem.',
      'An occupied section in the area before the signal sets the full lock.',
    ],
    state: 'simulated',
  },
  'Full lock A.1 b': {
    says: [
      'Úplný závěr nastane, vede-li oblast na kolej bez zjišťování volnosti.',
      'Track without detection in the area sets the full lock.',
    ],
    state: 'simulated',
  },
  'Full lock A.1 c': {
    says: [
      'Úplný závěr nastane, není-li výluková zásuvka trati v poloze Provoz.',
      'An exclusion plug that is out sets the full lock.',
    ],
    state: 'simulated',
    tests: ['scenarios/clauses/A.1c-plug.json'],
  },
  'Full lock A.1 d': {
    says: ['Úplný závěr nastane ztrátou šuntu v oblasti.', 'A recorded loss of shunt in the area sets the full lock.'],
    state: 'simulated',
  },
  'Full lock A.2': {
    says: [
      'Oblast končí u předchozího návěstidla na Stůj. Může-li se k ní blížit vlak s oprávněním, čeká se 22 s; vjede-li do ní mezitím, dalších 180 s.',
      'The area ends at the previous signal at stop. Where a train with an authority may be nearing it, release waits 22 s, and 180 s more if one enters meanwhile.',
    ],
    state: 'simulated',
    tests: ['scenarios/clauses/A.2-add-180.json'],
  },
  'Full lock A.3.1 a': {
    also: ['Full lock A.3.1 b'],
    says: [
      'Potvrdí-li RBC, že vlak před návěstidlem stojí nebo zastaví, lze cestu zrušit ihned.',
      'Once the RBC confirms that the train stands or will stop before the signal, the route can go at once.',
    ],
    state: 'simulated',
    tests: ['scenarios/clauses/A.3.1a-rbc.json'],
  },
  'Full lock A.3.1 c': {
    also: ['Full lock A.3.1 e', 'Full lock A.3.2'],
    says: [
      'S počítači náprav úplný závěr zanikne, jakmile je oblast volná nebo se zkrátí.',
      'With axle counters the full lock lifts once the area is clear, or has shrunk to clear track.',
    ],
    state: 'simulated',
    tests: ['scenarios/figures/38.json', 'scenarios/figures/42.json'],
  },
  'Full lock A.3.1 d': {
    also: ['Full lock A.3.1 f'],
    says: [
      'Úplný závěr zruší i potvrzení RBC u předchozího návěstidla; samotné uvolnění kolejových obvodů nikdy.',
      "The RBC's confirmation at the previous signal lifts the full lock too; track circuits that clear never do so alone.",
    ],
    state: 'simulated',
    tests: ['scenarios/clauses/A.3.1d-rbc-previous.json'],
  },
  'Full lock A.3.1 g': {
    says: [
      'Úplný závěr zanikne, odvedou-li výhybky oblast z koleje bez zjišťování volnosti na volnou kolej.',
      'The full lock lifts when points turn the area from undetected track to track proved clear.',
    ],
    state: 'simulated',
  },
  'Full lock A.4': {
    says: [
      'Přivolávací návěst na předchozím návěstidle ruší účinek potvrzení RBC.',
      "A call-on at the previous signal voids the RBC's confirmation.",
    ],
    state: 'simulated',
  },
  'Full lock A.5': {
    says: [
      'Uvolnění úseku povelem ZSKU úplný závěr nezruší.',
      'A section cleared by ZSKU does not lift the full lock.',
    ],
    state: 'simulated',
    tests: ['scenarios/clauses/A.5-zsku.json'],
  },
  'Full lock A.6': {
    says: [
      'Po zrušení předchozí cesty klesne čas navazující cesty jen s počítači náprav.',
      "Cancelling the preceding route shortens the next route's time only with axle counters.",
    ],
    state: 'simulated',
    tests: [
      'scenarios/figures/09-ko-no-etcs.json',
      'scenarios/figures/09-ko.json',
      'scenarios/figures/09-pcn-no-etcs.json',
      'scenarios/figures/09-pcn.json',
    ],
  },
  'Full lock A.7': {
    says: ['Změna v kolejišti dojde do RBC nejpozději za 10 s.', 'A change on the track reaches the RBC within 10 s.'],
    state: 'simulated',
    tests: ['scenarios/etcs/authority-extended-shortened.json'],
  },
  'Full lock A.10': {
    says: [
      'Obsazení cesty během RC rušení zastaví; obsazení cílového úseku ani ztráta dohledu ne.',
      'An occupation of the route during RC stops the cancelling; one of its target, or lost supervision, does not.',
    ],
    state: 'simulated',
    tests: ['scenarios/figures/14.json', 'scenarios/figures/15.json', 'scenarios/figures/16.json'],
  },
  'Full lock A.11': {
    says: [
      'Úplný závěr posunové cesty zanikne, když počítače náprav uvolní oblast nebo ji výhybky odvedou na volnou kolej.',
      "A shunt route's full lock lifts when axle counters clear the area, or points turn it to clear track.",
    ],
    state: 'simulated',
  },
  'Full lock A.12': {
    says: [
      'Nemá-li žádný vlak oprávnění za návěstidlo, smí se oblast zkrátit na viditelnost předvěsti.',
      'While no authority leads past the signal, the area may shrink to where the distant signal comes in sight.',
    ],
    state: 'simulated',
    tests: ['scenarios/etcs/report-A.12.json'],
  },
  'Full lock B': {
    also: ['Full lock C'],
    says: [
      'Obrázky 12 až 46 ukazují časy rušení s kolejovými obvody a s počítači náprav.',
      'Figures 12 to 46 show the cancelling times with track circuits and with axle counters.',
    ],
    state: 'simulated',
    tests: [
      'scenarios/figures/12.json',
      'scenarios/figures/29.json',
      'scenarios/figures/30.json',
      'scenarios/figures/46.json',
    ],
  },
  'Full lock figure 17': {
    says: [
      'Po ztrátě dohledu výhybky v postavené cestě se RC nenabízí, ani když se dohled vrátí.',
      'After points in a set route lose supervision, RC is not offered, even when supervision returns.',
    ],
    state: 'simulated',
    tests: ['scenarios/figures/17.json'],
  },
  'Full lock D.1.1': {
    also: ['Full lock D.1.8'],
    says: [
      'Lišta ukazuje jen to, co symbol ukázat nemůže, a nemusí být bezpečná.',
      'The bar shows only what a symbol cannot, and need not be fail-safe.',
    ],
    state: 'left out',
    lacks: 'Guidance for designers, with no behaviour of its own.',
  },
  'Full lock D.1.2': {
    also: ['Full lock 4.1'],
    says: [
      'Lišta je tmavě modrá, text bílý, časy také žluté.',
      'The bar is dark blue, its text white, and times may be yellow.',
    ],
    state: 'simulated',
    tests: ['scenarios/figures/47.json', 'e2e/figures.spec.js'],
  },
  'Full lock D.1.3': {
    says: [
      'Čas RC je žlutý před zadáním povelu a bílý, když běží.',
      'The RC time is yellow before the command, and white while it runs.',
    ],
    state: 'simulated',
    tests: ['scenarios/figures/48.json', 'scenarios/figures/50.json'],
  },
  'Full lock D.1.4': {
    says: [
      'Údaj se ukáže po najetí kurzoru a zůstane, dokud je otevřeno menu prvku.',
      "The text appears under the pointer, and stays while the element's menu is open.",
    ],
    state: 'simulated',
    tests: ['scenarios/figures/49.json'],
  },
  'Full lock D.1.5': {
    says: [
      'Z více monitorů ukazuje údaj ten, na kterém je kurzor.',
      'Of several monitors, the one with the pointer shows the text.',
    ],
    state: 'simulated',
    tests: ['e2e/monitors.spec.js'],
  },
  'Full lock D.1.6': {
    says: ['Vpravo na liště je trvale datum a čas.', 'The date and time always stand at the right of the bar.'],
    state: 'simulated',
    tests: ['scenarios/figures/47.json'],
  },
  'Full lock D.1.7': {
    says: [
      'Údaje mohou být stálé, jako délka koleje, nebo běžící, jako čas PN.',
      "A value may be fixed, like a track's length, or running, like the time of a call-on.",
    ],
    state: 'simulated',
    tests: ['test/display.test.js'],
  },
  'Full lock D.1.9': {
    says: ['U každého údaje je dopravna a označení prvku.', 'Every text names the station and the element.'],
    state: 'simulated',
    tests: ['scenarios/figures/48.json'],
  },
  'Full lock D.1.10': {
    says: [
      'Dopravnu lze uvést celým názvem nebo nezaměnitelnou zkratkou.',
      'A station goes by its full name, or by an unmistakable abbreviation.',
    ],
    state: 'simulated',
    tests: ['e2e/review.spec.js'],
  },
  'Full lock D.1.11': { says: ['Zbývající čas má tvar m:ss.', 'The time left is written m:ss.'], state: 'simulated' },
  'Full lock D.2.1': {
    says: [
      'U hlavního návěstidla je čas RC, jen když se RC nabízí nebo běží; čas PN jej nahradí.',
      'A main signal shows the RC time only while RC is offered or running; the time of a call-on replaces it.',
    ],
    state: 'simulated',
    tests: [
      'scenarios/clauses/D.2.1-pn.json',
      'scenarios/clauses/D.2.1-s7-shunt.json',
      'scenarios/clauses/D.2.1-s7-train.json',
    ],
  },
  'Full lock D.2.2': {
    says: [
      'U seřaďovacího návěstidla je čas RC: 0:00, s úplným závěrem 1:00.',
      'A shunt signal shows the RC time: 0:00, or 1:00 under a full lock.',
    ],
    state: 'simulated',
    tests: ['scenarios/clauses/D.2.2-se17.json'],
  },
  'Full lock 1': {
    also: ['Full lock 2.5', 'Full lock 3.3'],
    says: [
      'Na která zařízení se dopis vztahuje, odkdy, a kdo schvaluje odchylky.',
      'Which interlockings the letter binds, from when, and who approves exceptions.',
    ],
    state: 'left out',
    lacks: 'Scope, dates and approval: nothing to simulate.',
  },
} as const satisfies Clauses<'Full lock'>;
