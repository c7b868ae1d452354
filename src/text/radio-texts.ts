import type { Texts } from './texts';

/** What drivers, neighbours and staff say, and what a cab display shows. */
export const radioTexts = {
  'party.driver': ['Vlak {{train}}', 'Train {{train}}'],
  'party.neighbour': ['{{name}}', '{{name}}'],
  'party.trafficControl': ['Provozní dispečer', 'Traffic control'],
  'radio.deadlock': [
    'Vlaky {{trains}} se navzájem blokují a žádná vlaková cesta je neuvolní. Některý musí couvnout nebo se rozdělit.',
    'Trains {{trains}} are in a deadlock, and no train route will free them. One must set back, or be split.',
  ],
  'party.maintainer': ['Udržující', 'Maintainer'],
  'party.staff': ['Dozorce výhybek', 'Pointsman'],
  'rbc.whole': ['celá RBC', 'the whole RBC'],

  'radio.offer': [
    'Nabízím vlak {{train}} po {{line}}. Přijmete jej?',
    'I offer train {{train}} on {{line}}. Do you accept it?',
  ],
  'radio.askDirection': [
    'Pro vlak {{train}} potřebuji traťový souhlas na {{line}}. Udělte jej povelem UTS.',
    'For train {{train}} I need the direction of {{line}}. Grant it with UTS.',
  ],
  'radio.accepted': ['Ano, vlak {{train}} přijímám.', 'Yes, I accept train {{train}}.'],
  'radio.notAccepted': [
    'Vlak {{train}} zatím nepřijmu, nejprve pojede můj.',
    'I cannot take train {{train}} yet: mine comes first.',
  ],
  'radio.trackClear': ['Byl jsem na {{element}}: kolej je volná.', 'I have walked {{element}}: the track is clear.'],
  'radio.trackOccupied': ['Pozor, na {{element}} stojí vozidlo.', 'Take care: a vehicle stands on {{element}}.'],
  'radio.exclusionRequested': [
    'Žádám o svolení k výluce ETCS: {{scope}}.',
    'I ask for your consent to an ETCS exclusion: {{scope}}.',
  ],
  'radio.exclusionNotified': [
    'Strojvedoucí jsou zpraveni. Čekám na svolení k výluce: {{scope}}.',
    'The drivers are notified. I await your consent to the exclusion: {{scope}}.',
  ],
  'radio.exclusionPreliminary': [
    'Zavedl jsem předběžnou výluku ETCS: {{scope}}.',
    'I have entered the preliminary ETCS exclusion: {{scope}}.',
  ],
  'radio.exclusionDefinitive': [
    'Žádný vlak tam už nemá oprávnění. Výluka ETCS je definitivní: {{scope}}.',
    'No train holds an authority there any more. The ETCS exclusion is definitive: {{scope}}.',
  ],
  'radio.exclusionEnded': ['Výluka ETCS je zrušena: {{scope}}.', 'The ETCS exclusion is lifted: {{scope}}.'],
  'radio.readBack': [
    'Opakuji rozkaz {{order}}, jsem na {{place}}: {{items}}.',
    'I read back order {{order}}, at {{place}}: {{items}}.',
  ],
  'radio.tripped': [
    'Zastavil jsem na {{element}}, mód TR a PT. Příčina: {{cause}}.',
    'I have stopped on {{element}}, modes TR and PT. The cause: {{cause}}.',
  ],
  'radio.noStart': ['Mám rozkaz 02, ale volba Start není dostupná.', 'I have order 02, but Start is not available.'],
  'radio.noConnection': [
    'Hlásím chybu komunikace: nemám spojení s RBC.',
    'I report a communication error: no connection to the RBC.',
  ],
  'radio.tracksideFailure': ['Displej hlásí poruchu traťové části ETCS.', 'My display reports a trackside failure.'],
  'radio.systemFailure': ['Selhala mobilní část ETCS, zastavuji.', 'The on-board unit has failed; I am stopping.'],
  'radio.isolated': [
    'Mobilní část jsem izoloval. Pojedu podle návěstidel, nejvýše 100 km/h.',
    'I have isolated the unit. I will go by the signals, at 100 km/h at most.',
  ],
  // Only recordings of the first release say this.
  'radio.baliseError': [
    'Na {{element}} mě zastavila chyba čtení balíz. Pokračuji.',
    'A balise read error stopped me on {{element}}. I am going on.',
  ],
  'radio.lossOfShunt': [
    'Displej hlásí ztrátu šuntu na {{element}}. Jedu podle rozhledu.',
    'My display reports a loss of shunt on {{element}}. I am running on sight.',
  ],
  'radio.joined': ['Jsem spojen se soupravou {{train}}.', 'I am coupled to {{train}}.'],

  'order.1': ['smím minout konec oprávnění k jízdě', 'I may pass the end of authority'],
  'order.2': [
    'zvolím Start, a nedostanu-li oprávnění, pojedu v módu SR',
    'I select Start, and go on in SR if no authority comes',
  ],
  'order.shunting': ['zvolím mód Posun', 'I select shunting'],
  'order.3': ['zůstanu stát', 'I stay where I am'],
  'order.4': ['rozkaz 03 je odvolán', 'order 03 is revoked'],
  'order.5': ['pojedu s omezením', 'I run under a restriction'],
  'order.7': ['zahájím jízdu v módu SR', 'I start in SR'],
  'order.pass': ['kolem návěstidla {{names}} na Stůj', 'past {{names}} at stop'],
  'order.until': ['až k návěstidlu {{names}}', 'as far as {{names}}'],
  'order.speed': ['nejvýše {{speedKmh}} km/h', 'at most {{speedKmh}} km/h'],
  'order.onSight': ['podle rozhledu', 'on sight'],
  'order.exempt': ['bez povinnosti jet podle rozhledu', 'without having to run on sight'],
  'order.caution': ['se zvýšenou opatrností na přejezdu {{names}}', 'with caution at crossing {{names}}'],
  'order.and': ['{{first}}; {{second}}', '{{first}}; {{second}}'],

  'wait.signal': ['Stojím u návěstidla {{element}}.', 'I am standing, waiting for signal {{element}}.'],
  'wait.blockSignal': ['Stojím u oddílového návěstidla.', 'I am standing at block signal {{element}}.'],
  'wait.lineDirection': [
    'Trať má přede mnou opačný směr; mohu se jen vrátit.',
    'At {{element}} the line is set against me; I can only go back.',
  ],
  'wait.vehicle': ['Na {{element}} stojí přede mnou vozidlo.', 'A vehicle stands in front of me on {{element}}.'],
  'wait.points': ['Výhybka {{element}} není přestavena pro mou jízdu.', '{{element}} is not set for me.'],
  'wait.bufferStop': ['Stojím u zarážedla na {{element}}.', 'I am standing at the buffer stop of {{element}}.'],
  'wait.shuntingLimit': ['Stojím na hranici posunu.', 'I am standing at the limit of shunting before {{element}}.'],
  'wait.shuntRoute': [
    'Stojím na {{element}} a čekám na posunovou nebo vlakovou cestu.',
    'I am standing on {{element}}, waiting for a shunt or train route.',
  ],
  'wait.platform': ['Stojím na {{element}} podle jízdního řádu.', 'I am standing on {{element}} for my booked stop.'],
  'wait.authority': [
    'Stojím na konci oprávnění k jízdě. Dál potřebuji rozkaz 01.',
    'My authority ends at {{element}}. I need order 01 to go on.',
  ],
  'wait.opposed': [
    'Proti mně je na {{element}} postavena cesta; nesmím jet, dokud trvá.',
    'A route is set against me on {{element}}; I may not move while it lasts.',
  ],
  'wait.order03': [
    'Stojím na {{element}} podle rozkazu 03. Potřebuji rozkaz 04.',
    'I am standing on {{element}} under order 03. I need order 04.',
  ],
  'wait.tripped': ['Stojím na {{element}} v módu TR.', 'I am standing on {{element}} in TR.'],
  'wait.emergencyStop': [
    'Stojím na {{element}} a nouzové zastavení trvá. Potřebuji jeho odvolání a rozkaz 02.',
    'I am standing on {{element}} and the emergency stop is in force. I need it revoked, and order 02.',
  ],
  'wait.needsOrder01': [
    'Stojím na {{element}} bez spojení s RBC. Potřebuji rozkaz 01.',
    'I am standing on {{element}} with no connection to the RBC. I need order 01.',
  ],
  'wait.needsOrder02': [
    'Stojím na {{element}} v módu PT. Potřebuji rozkaz 02.',
    'I am standing on {{element}} in PT. I need order 02.',
  ],
  'wait.needsOrder07': [
    'Jsem na {{element}} připraven k jízdě, ale nemám oprávnění ani návěst. Potřebuji rozkaz 07.',
    'I am ready on {{element}}, but have no authority and see no signal to go by. I need order 07.',
  ],
  'wait.signalPassed': [
    'Projel jsem místo, kde jsem měl zastavit, a stojím na {{element}}. Potřebuji rozkaz 01.',
    'I have passed where I should have stopped, and stand on {{element}}. I need order 01.',
  ],
  'wait.noLeave': [
    'Stojím na {{element}} s čelem za návěstidlem. Potřebuji rozkaz 01 nebo přivolávací návěst.',
    'I stand on {{element}} with my head beyond the signal. I need order 01 or a call-on.',
  ],
  'wait.checking': ['Stojím na {{element}} a zjišťuji závadu.', 'I am standing on {{element}}, looking into a fault.'],
  'wait.noDriver': ['Odstavená vozidla na {{element}}.', 'Vehicles left on {{element}}.'],
  'wait.wrecked': [
    'Měl jsem na {{element}} nehodu a nemohu jet.',
    'I have had an accident on {{element}} and cannot move.',
  ],

  'trip.addressed': ['nouzové zastavení tohoto vlaku', 'an emergency stop for this train'],
  'trip.general': ['nouzové zastavení všech vlaků', 'an emergency stop for all trains'],
  'trip.sectionOccupied': ['obsazení úseku před vlakem', 'a section ahead became occupied'],
  'trip.overspeed': ['překročení rychlosti v módu SR', 'too fast in SR'],
  'trip.exclusion': ['definitivní výluka ETCS', 'a definitive ETCS exclusion'],
  'trip.passedEnd': ['projetí konce oprávnění k jízdě', 'the end of authority was passed'],
  'trip.opposingRoute': ['protisměrná cesta', 'an opposing route'],
  'trip.expired': ['vypršení platnosti oprávnění', 'the authority ran out'],
  'trip.passedStop': ['projetí návěsti Stůj', 'a signal at stop was passed'],
  'trip.shuntingLimit': ['projetí hranice posunu', 'the limit of shunting was passed'],
  'trip.levelChange': ['porucha přechodu do úrovně 2', 'the change to level 2 failed'],

  // Z8 part IV prescribes these texts of the cab display.
  'dmi.crossingFailure': ['{{element}} PZS v poruše', '{{element}} Level crossing failure'],
  'dmi.signalFailure': ['Návěstidlo v poruše', 'Signal failure'],
  'dmi.excluded': ['Oblast výluky ETCS', 'ETCS excluded area'],
  'dmi.approachingExclusion': ['Vozidlo před oblastí výluky ETCS', 'Approaching ETCS excluded area'],
  'dmi.override': ['Nutná procedura Potlačení', 'Procedure Override'],
  'dmi.zeroLength': ['Pozor! SR s nulovou délkou!', 'Attention! SR with zero length!'],
  'dmi.lossOfShunt': ['Ztráta šuntu', 'Loss of shunt'],
  'dmi.emergencyStop': ['Nouzové zastavení', 'Emergency stop'],
  'dmi.overspeed': ['Překročena max. rychlost v SR', 'Max. SR speed exceeded'],
  'dmi.noConnection': ['Chyba komunikace', 'Communication error'],
  'dmi.tracksideFailure': ['Porucha traťové části', 'Trackside malfunction'],
  'dmi.baliseError': ['Chyba čtení balíz', 'Balise read error'],

  'incident.collision': ['Srážka vlaku {{train}} na {{element}}', 'Train {{train}} collided on {{element}}'],
  'incident.derailment': ['Vykolejení vlaku {{train}} na {{element}}', 'Train {{train}} derailed at {{element}}'],
  'incident.runThrough': [
    'Vlak {{train}} rozřízl výhybku {{element}}',
    'Train {{train}} ran through points {{element}}',
  ],
  'incident.bufferStop': [
    'Vlak {{train}} narazil do zarážedla na {{element}}',
    'Train {{train}} hit the buffer stop of {{element}}',
  ],
  'incident.signalPassed': ['Vlak {{train}} projel {{element}} na Stůj', 'Train {{train}} passed {{element}} at stop'],
  'incident.openCrossing': [
    'Vlak {{train}} projel rychle neuzavřeným přejezdem {{element}}',
    'Train {{train}} ran at speed over crossing {{element}}, which was not closed',
  ],
  'radio.trackGoing': [
    'Zjistím volnost na {{element}} a ozvu se.',
    'I am going to look at {{element}}, and will call back.',
  ],
  'dmi.trackAheadFree': ['Potvrďte volnost před vlakem', 'Confirm track ahead free'],
  'dmi.overrideActive': ['Potlačení je aktivní', 'Override is active'],
} as const satisfies Texts;
