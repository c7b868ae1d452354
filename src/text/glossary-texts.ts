import type { Texts } from './texts';

/** Each is a term, a colon and its meaning. The English gives the Czech word too, since the commands are Czech. */
export const glossaryTexts = {
  'term.jop': [
    'JOP: Jednotné obslužné pracoviště, z něhož výpravčí obsluhuje zabezpečovací zařízení.',
    'JOP: The standard workstation from which a Czech dispatcher works an interlocking.',
  ],
  'term.relief': [
    'Reliéf: Schéma kolejiště na monitoru, se stavem každého prvku.',
    'Relief (reliéf): The track diagram on the screen, with the state of each element.',
  ],
  'term.interlocking': [
    'Stavědlo (SZZ): Staniční zabezpečovací zařízení. Nedovolí postavit cesty, které se vzájemně ohrožují.',
    "Interlocking (SZZ): The station's safety system. It allows no routes that endanger each other.",
  ],
  'term.route': [
    'Jízdní cesta: Kolej zajištěná pro jednu jízdu od návěstidla k cíli. Je vlaková (VC), nebo posunová (PC).',
    'Route (jízdní cesta): Track secured for one movement from a signal to a target: a train route (VC) or a shunt route (PC).',
  ],
  'term.lock': [
    'Závěr: Drží výhybky a úseky cesty, dokud jimi vlak neprojede nebo se cesta nezruší.',
    "Lock (závěr): Holds a route's points and sections until the train has passed or the route is cancelled.",
  ],
  'term.fullLock': [
    'Úplný závěr: Nastane, když se k dovolujícímu návěstidlu může blížit vozidlo. Cesta se pak ruší až po čekací době.',
    'Full lock (úplný závěr): Set when a vehicle may be approaching a clear signal. Cancelling then takes a waiting time.',
  ],
  'term.area': [
    'Oblast úplného závěru: Úseky před návěstidlem, jejichž obsazení způsobí úplný závěr.',
    'Approach area: The sections in front of a signal whose occupation sets the full lock.',
  ],
  'term.flank': [
    'Boční ochrana: Výhybky, výkolejky a návěstidla, které do cesty nepustí vozidlo ze strany.',
    'Flank protection (boční ochrana): Points, derailers and signals that keep vehicles from entering a route from the side.',
  ],
  'term.section': [
    'Kolejový úsek: Část koleje, jejíž volnost se zjišťuje jako celek.',
    'Section (úsek): A piece of track that is detected clear or occupied as a whole.',
  ],
  'term.circuit': [
    'Kolejový obvod (KO): Zjišťuje vozidlo tím, že jeho nápravy vodivě spojí kolejnice.',
    'Track circuit (KO): Detects a vehicle by its axles joining the two rails.',
  ],
  'term.counter': [
    'Počítač náprav (PCN): Úsek je volný, když z něj vyjelo tolik náprav, kolik do něj vjelo.',
    'Axle counter (PCN): The section is clear when as many axles have left it as entered.',
  ],
  'term.shuntLoss': [
    'Ztráta šuntu: Kolejový obvod přestal vozidlo vidět, ačkoli neodjelo.',
    'Loss of shunt (ztráta šuntu): A track circuit has stopped seeing a vehicle that has not left.',
  ],
  'term.supervision': [
    'Dohled výhybky: Zařízení ví, že výhybka leží v koncové poloze. Plus je poloha základní.',
    'Supervision (dohled): The interlocking knows that points lie in an end position. Plus is the normal one.',
  ],
  'term.derailer': [
    'Výkolejka: Vykolejí vozidlo, které by ujelo z manipulační koleje do vlakové cesty.',
    'Derailer (výkolejka): Derails a vehicle that would run from a siding into a train route.',
  ],
  'term.signals': [
    'Návěstidla L a S: Vjezdová návěstidla z obou stran stanice. Odjezdová mají navíc číslo koleje (L1), cestová písmeno c (Lc1), seřaďovací se značí Se.',
    'Signals L and S: The entry signals at either end. Departure signals add the track (L1), intermediate ones a c (Lc1); shunt signals are Se.',
  ],
  'term.callOn': [
    'Přivolávací návěst (PN): Dovolí jízdu podle rozhledu kolem návěstidla, které nelze postavit. Za cestu odpovídá výpravčí.',
    'Call-on (PN): Lets a train pass, on sight, a signal that cannot clear. The dispatcher answers for the route.',
  ],
  'term.nuz': [
    'NUZ: Nouzové uvolnění závěru označených úseků, když cestu nelze zrušit povelem RC.',
    'NUZ: The emergency release of marked sections, when RC cannot cancel the route.',
  ],
  'term.risky': [
    'Rizikový povel: Obchází kontrolu zařízení. V menu je červený a potvrzuje se sekvencí asdf.',
    'Risky command: Bypasses a check of the equipment. It is red in the menu, and confirmed by typing asdf.',
  ],
  'term.consent': [
    'Traťový souhlas: Určuje, která ze dvou sousedních stanic smí na traťovou kolej vypravovat vlaky.',
    'Direction (traťový souhlas): Says which of two neighbouring stations may send trains onto a line track.',
  ],
  'term.block': [
    'Automatický blok: Dělí trať na oddíly, jejichž návěstidla řídí sama jízda vlaků.',
    'Automatic block: Divides the line into block sections, whose signals are worked by the trains themselves.',
  ],
  'term.telephone': [
    'Telefonické dorozumívání: Jízdu vlaků zajišťuje nabídka, přijetí a odhláška, když blok není nebo má poruchu.',
    'Telephone block: Offer, acceptance and clearing back keep trains apart where the block is missing or has failed.',
  ],
  'term.predicted': [
    'Předvídaný odjezd: Zpráva sousední stanici, kdy vlak odjede nebo projede.',
    'Predicted departure (předvídaný odjezd): Tells the next station when a train will leave or pass.',
  ],
  'term.stack': [
    'Zásobník: Fronta cest, které se postaví samy, jakmile to půjde.',
    'Stack (zásobník): A queue of routes, each set as soon as it can be.',
  ],
  'term.label': [
    'Štítek a výluka: Poznámka u prvku, která se ukáže před každou cestou přes něj. Výluka značí, že je mimo provoz.',
    'Label and closure (štítek, výluka): A note on an element, shown before each route over it. A closure means that it is out of use.',
  ],
  'term.order': [
    'Písemný rozkaz: Pokyn strojvedoucímu, který výpravčí předá nebo nadiktuje a strojvedoucí zopakuje.',
    'Written order (rozkaz): An instruction that the dispatcher hands over or dictates, and the driver reads back.',
  ],
  'term.etcs': [
    'ETCS: Evropský vlakový zabezpečovač. Hlídá rychlost vlaku a konec jeho oprávnění k jízdě.',
    "ETCS: The European train control system. It supervises a train's speed and the end of its authority.",
  ],
  'term.rbc': [
    'RBC: Radiobloková centrála. Podle postavených cest posílá vlakům s ETCS oprávnění k jízdě.',
    'RBC: The radio block centre. It sends ETCS trains their movement authorities, by the routes that are set.',
  ],
  'term.modes': [
    'Módy ETCS: FS plný dohled, OS podle rozhledu, SR na odpovědnost strojvedoucího, SH posun, TR nedovolené projetí, PT po nedovoleném projetí.',
    'ETCS modes: FS full supervision, OS on sight, SR staff responsible, SH shunting, TR trip, PT post trip.',
  ],
} as const satisfies Texts;
