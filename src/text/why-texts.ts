import type { Texts } from './texts';

export const whyTexts = {
  'source.fullLock': ['dopis o úplném závěru, {{clause}}', 'full-lock letter, {{clause}}'],
  'source.detection': ['dopis o KO a PCN, {{clause}}', 'KO and PCN letter, {{clause}}'],
  'source.figure': ['dopis o úplném závěru, obr. {{figure}}', 'full-lock letter, figure {{figure}}'],
  'source.convention': ['obvyklá praxe', 'common practice'],
  'why.nothing': ['Tento prvek teď nic neomezuje.', 'Nothing restricts this element now.'],
  'why.offered': [
    'Povel RC dosud nebyl dán, proto je čas žlutý. Zrušení by teď trvalo {{time}}.',
    'RC has not been given, so the time is yellow. Cancelling now would take {{time}}.',
  ],
  'why.running': [
    'Povel RC byl dán, proto je čas bílý. Do zrušení závěru zbývá {{time}}.',
    'RC has been given, so the time is white. The route is released in {{time}}.',
  ],
  'why.rule.fullLock': [
    'Cesta má úplný závěr. Čeká se 180 s, ale nejdřív musí návěstidlo ukazovat Stůj 22 s (zbývá {{guard}} s).',
    'The route is fully locked. It waits 180 s, but first the signal must have been at stop for 22 s ({{guard}} s to go).',
  ],
  'why.rule.noEtcs': [
    'Cesta má úplný závěr a stanice je bez ETCS, takže se čeká 180 s.',
    'The route is fully locked and the station has no ETCS, so it waits 180 s.',
  ],
  'why.rule.flatFullLock': [
    'Cesta má úplný závěr. Reléové a hybridní stavědlo s ETCS čeká vždy celých 202 s.',
    'The route is fully locked. A relay or hybrid interlocking with ETCS always waits the whole 202 s.',
  ],
  'why.rule.shuntFullLock': [
    'Posunová cesta má úplný závěr, takže se čeká 60 s.',
    'The shunt route is fully locked, so it waits 60 s.',
  ],
  'why.rule.reachesLine': [
    'Úplný závěr není, ale oblast sahá na trať ({{element}}). Vlak před ní může mít oprávnění k jízdě, proto se čeká 22 s od přechodu na Stůj; zbývá {{guard}} s.',
    'There is no full lock, but the approach area reaches the open line ({{element}}). A train beyond it may hold an authority, so the route waits 22 s from the drop of the signal; {{guard}} s are left.',
  ],
  'why.rule.precedingFullLock': [
    'Úplný závěr není, ale předchozí cesta od {{element}} jej má, nebo je v ní vlak. Proto se čeká 22 s od přechodu na Stůj; zbývá {{guard}} s.',
    'There is no full lock, but the preceding route from {{element}} has one, or has a train in it. So the route waits 22 s from the drop of the signal; {{guard}} s are left.',
  ],
  'why.rule.noFullLock': [
    'Cesta nemá úplný závěr a nic nevyžaduje zpoždění, takže se zruší ihned.',
    'The route is not fully locked and nothing calls for a delay, so it is released at once.',
  ],
  'why.set.occupied': [
    'Úplný závěr nastal obsazením úseku {{element}} v oblasti před návěstidlem.',
    'The full lock was set because {{element}}, in the approach area, was occupied.',
  ],
  'why.set.undetected': [
    'Úplný závěr nastal, protože úsek {{element}} v oblasti nemá kontrolu volnosti.',
    'The full lock was set because {{element}}, in the approach area, has no detection.',
  ],
  'why.set.plugOut': [
    'Úplný závěr nastal, protože trať s úsekem {{element}} měla vyjmutou výlukovou zásuvku.',
    'The full lock was set because the line of {{element}} had its exclusion plug out.',
  ],
  'why.set.lossOfShunt': [
    'Úplný závěr nastal ztrátou šuntu na úseku {{element}}.',
    'The full lock was set by the loss of shunt on {{element}}.',
  ],
  'why.set.permanent': [
    'Od {{element}} je úplný závěr trvalý, protože jeho oblast nelze prodloužit.',
    'From {{element}} the full lock is permanent, since its area cannot be lengthened.',
  ],
  'why.held.relay': [
    'Reléové a hybridní stavědlo úplný závěr nikdy samo nesnímá.',
    'A relay or hybrid interlocking never lifts a full lock.',
  ],
  'why.held.trigger': [
    'Trvá, protože úsek {{element}} není prokazatelně volný a vlak z něj ještě může přijet.',
    'It stays because {{element}} is not proved clear and a train could still come from there.',
  ],
  'why.held.trackCircuit': [
    'Trvá i po uvolnění oblasti: úsek {{element}} nemá počítač náprav a mohl ztratit šunt.',
    'It stays although the area is clear: {{element}} has no axle counter and may have lost the shunt.',
  ],
  'why.held.reset': [
    'Trvá, protože úsek {{element}} se uvolnil povelem ZSKU, ne odjezdem vlaku.',
    'It stays because {{element}} was cleared by ZSKU, not by a train leaving.',
  ],
  'why.held.plug': [
    'Trvá i po vrácení výlukové zásuvky: na úsek {{element}} mezitím mohl vjet vlak.',
    'It stays although the exclusion plug is back: a train may have entered {{element}} meanwhile.',
  ],
  'why.held.overrun': [
    'RBC hlásí vlak, který před tímto návěstidlem nezastaví. Trenažér proto úplný závěr drží, i když to dopis nežádá.',
    'The RBC reports a train that cannot stop short of this signal. The trainer keeps the full lock, though the letter does not ask it to.',
  ],
  'why.held.running': [
    'RC už běží, a proto jej může zkrátit jen potvrzení z RBC, že vlak zastaví.',
    "RC is running, so only the RBC's confirmation that the train will stop can shorten it.",
  ],
  'why.confirmed': [
    'RBC potvrdila, že vlak před návěstidlem stojí nebo zastaví.',
    'The RBC has confirmed that the train stands, or will stop, at the signal.',
  ],
  'why.shortened': [
    'Žádný vlak nemá oprávnění za návěstidlo, proto je oblast zkrácena.',
    'No train has an authority past the signal, so the area is shortened.',
  ],
  'why.callOn': [
    'Svítí přivolávací návěst a její čas nahrazuje čas RC. Dokud svítí, závěr se nezruší.',
    'Call-on is showing, and its time replaces that of RC. The route is not released while it shows.',
  ],
  'why.noRc': ['Lišta neukazuje čas, protože RC se nenabízí:', 'The bar shows no time, because RC is not offered:'],
  'why.waits': ['Návěstidlo čeká na tyto podmínky:', 'The signal waits for these conditions:'],
  'why.atStop': ['Návěstidlo je na Stůj:', 'The signal is at stop:'],
  'why.dropped': [
    'Návěstidlo přešlo na Stůj a samo se už nerozsvítí:',
    'The signal dropped, and will not clear again by itself:',
  ],
  'why.noDn': ['Povelu DN brání:', 'DN is prevented by:'],
  'why.faulted': ['Cesta je v poruše a zruší ji jen NUZ:', 'The route is faulted, and only NUZ releases it:'],
  'why.nuz': ['NUZ bez ETCS trvá 180 s; zbývá {{time}}.', 'Without ETCS, NUZ takes 180 s; {{time}} is left.'],
  'why.nuzEtcs': [
    'NUZ ve stanici s ETCS trvá 202 s; zbývá {{time}}.',
    'In a station with ETCS, NUZ takes 202 s; {{time}} is left.',
  ],
  'why.lossOfShunt': [
    'Kolej se uvolnila, aniž se obsadil sousední úsek, kam vedou výhybky. Vozidlo na ní může stát dál.',
    'The track cleared, and no section that the points lead to had become occupied. A vehicle may still stand on it.',
  ],
  'why.noReset': ['ZSKU se nenabízí:', 'ZSKU is not offered:'],
  'why.pointsHeld': ['Výhybku nelze přestavit:', 'The points cannot be thrown:'],
  'why.lineHeld': ['Traťový souhlas nelze otočit:', 'The direction cannot turn:'],
  'why.crossing.hand': ['Přejezd je uzavřen povelem UZ.', 'The crossing was closed with UZ.'],
  'why.crossing.vehicle': [
    'Úsek s přejezdem je obsazen a vozidlo ještě neminulo silnici.',
    "The crossing's own section is occupied, and the vehicle has not cleared the road.",
  ],
  'why.crossing.shunting': [
    'Přes přejezd vede posunová nebo nouzová cesta.',
    'A shunt or emergency route leads over the crossing.',
  ],
  'why.crossing.train': [
    'V přibližovacím úseku je vlak, který může k přejezdu dojet.',
    'A train that may reach the crossing is in its approach.',
  ],
  'why.exam': ['Při zkoušce je vysvětlování vypnuto.', 'Explanations are switched off in an exam.'],
  'why.sooner.confirmed': [
    'Může to být i dřív: potvrdí-li RBC po přechodu na Stůj, že vlak s ETCS před návěstidlem zastaví, čekání hned skončí.',
    'It may be sooner: if, once the signal is at stop, the RBC confirms that an ETCS train will stop at it, the wait ends at once.',
  ],
  'why.sooner.cleared': [
    'Ohlásí-li počítače náprav celou oblast volnou ještě před povelem RC, úplný závěr se může sejmout sám.',
    'If axle counters report the whole area clear before RC is given, the full lock may lift by itself.',
  ],
  'why.went.passed': [
    'Poslední cesta se v {{time}} zrušila sama, jízdou vozidla.',
    'The last route was released at {{time}}, by the movement passing through it.',
  ],
  'why.went.atOnce': [
    'Poslední cesta se v {{time}} zrušila hned po povelu RC, protože nic nevyžadovalo čekání.',
    'The last route went at {{time}}, as soon as RC was given, since nothing called for a wait.',
  ],
  'why.went.timed': [
    'Poslední cesta se zrušila v {{time}}, když doběhl čas povelu RC.',
    'The last route went at {{time}}, when the time of RC had run out.',
  ],
  'why.went.confirmed': [
    'Poslední cesta se zrušila v {{time}}, o {{left}} dřív: RBC potvrdila, že vlak před návěstidlem zastaví.',
    'The last route went at {{time}}, {{left}} early: the RBC confirmed that the train will stop at the signal.',
  ],
  'why.went.lifted': [
    'Poslední cesta se zrušila v {{time}}, o {{left}} dřív: přes předchozí návěstidlo už k ní žádný vlak dojet nemohl.',
    'The last route went at {{time}}, {{left}} early: no train could reach it past the preceding signal any more.',
  ],
  'why.went.nuz': ['Poslední cestu uvolnil v {{time}} povel NUZ.', 'The last route was released by NUZ at {{time}}.'],
  'why.went.rnz': [
    'Závěry poslední, nouzové cesty byly zrušeny v {{time}}.',
    'The locks of the last route, an emergency one, were removed at {{time}}.',
  ],
} as const satisfies Texts;
