import type { Texts } from './texts';

/** The rarer states of ETCS: the instructor's names for them, and what drivers and the maintainer say. */
export const etcsFaultTexts = {
  'field.planExclusion': ['Výlukový rozkaz na ETCS', 'An exclusion order for ETCS'],
  'field.exclusionWorkDone': ['Práce ve výluce skončily', 'Work under the exclusion is finished'],
  'field.baliseErrorCutsAuthority': ['Chyba balíz zkrátí oprávnění', 'A balise error cuts the authority'],
  'field.communicationError': ['Chyba komunikace bez projetí', 'Communication error with no trip'],
  'field.voiceRadioLoss': ['Strojvedoucí se nedovolá', 'The voice radio fails'],
  'field.voiceRadioBack': ['Strojvedoucí se opět dovolá', 'The voice radio works again'],
  'field.driverMishears': ['Strojvedoucí chybně sepíše rozkaz', 'The driver mishears an order'],
  'field.incompatibleUnit': ['Traťová část nekompatibilní', 'The unit is incompatible'],
  'field.registrationFailure': ['Neúspěšná registrace do sítě', 'Network registration fails'],
  'field.terminalFailure': ['Porucha terminálu GSM-R', 'The GSM-R terminal fails'],
  'field.selfTestFailure': ['Selhání bezpečnostního testu', 'The self-test fails'],
  'field.screenFailure': ['Prázdná obrazovka', 'The screen goes blank'],
  'field.nationalSystemFailure': ['Porucha STM', 'The national system fails'],
  'field.brakingCutOut': ['ETCS nesmí brzdit', 'ETCS braking is cut out'],
  'field.trainRejected': ['RBC vlak odmítne', 'The RBC rejects the train'],
  'field.shuntingRefused': ['RBC odmítne mód Posun', 'The RBC refuses shunting'],
  'field.noTransition': ['V módu SR se nepřepne úroveň', 'No change of level in SR'],
  'field.levelChangeMissed': ['Zůstane v původní úrovni', 'It stays in its old level'],
  'field.readyAsTrain': ['Je připraven jet jako vlak', 'It is ready to leave as a train'],
  'field.propelled': ['Vlak bude sunutý', 'The train is propelled'],
  'field.asksToSetBack': ['Požár: žádá o couvání', 'Fire: it asks to set back'],
  'field.runOnlyTo': ['Jízda jen sem a zpět', 'A run to here and back'],
  'field.danger': ['Lidé v koleji', 'People on the track'],
  'field.dangerOver': ['Nebezpečí pominulo', 'The danger is over'],
  'field.runaway': ['Ujetí vozidel', 'Vehicles run away'],
  'field.slowOrder': ['Začátek pomalé jízdy', 'A slow order begins'],
  'field.slowOrderOver': ['Konec pomalé jízdy', 'The slow order ends'],
  'field.baliseFailure': ['Porucha balízové skupiny', 'A balise group fails'],
  'field.baliseRepair': ['Oprava balízové skupiny', 'The balise group is mended'],
  'field.baseStationFailure': ['Výpadek základnové stanice', 'The base station fails'],
  'field.baseStationRepair': ['Oprava základnové stanice', 'The base station is mended'],
  'field.markerDestroyed': ['Zničená Stop značka', 'The stop marker is destroyed'],

  'cmd.stationStop': ['Nouzové zastavení ve stanici', 'Emergency stop for the station'],
  'cmd.revokeStationStop': ['Odvolat zastavení ve stanici', "Revoke the station's stop"],
  'cmd.startExclusion': ['Zahájit výluku', 'Start the exclusion'],
  'cmd.interruptExclusion': ['Přerušit výluku', 'Interrupt the exclusion'],
  'cmd.agreeExclusionEnd': ['Dohodnout konec', 'Agree the end'],
  'cmd.closeExclusion': ['Ukončit výluku', 'Close the exclusion'],
  'rbc.phase.planned': ['plánována', 'planned'],
  'rbc.phase.started': ['zahájena', 'started'],
  'rbc.phase.lifted': ['v RBC zrušena', 'lifted in the RBC'],
  'radio.exclusionPlanned': [
    'Podle výlukového rozkazu bude od {{from}} do {{to}} výluka ETCS: {{scope}}.',
    'By the exclusion order, ETCS will be excluded from {{from}} to {{to}}: {{scope}}.',
  ],
  'radio.exclusionStarted': [
    'Výluka je zahájena: {{scope}}. Smím ji zavést do RBC?',
    'The exclusion has started: {{scope}}. May I enter it in the RBC?',
  ],
  'radio.exclusionReady': [
    'Jsem hotov, výluku ETCS lze ukončit: {{scope}}. Kdy?',
    'I am ready for the exclusion to end: {{scope}}. When?',
  ],
  'radio.exclusionAgreed': [
    'Dohodnuto, hned. Výluku zruším, až mi potvrdíte, že o tom strojvedoucí vědí: {{scope}}.',
    'Agreed, right away. I will lift it once you tell me that the drivers know: {{scope}}.',
  ],
  'radio.exclusionClosed': [
    'Rozumím, výluka ETCS je ukončena: {{scope}}.',
    'Understood, the ETCS exclusion is closed: {{scope}}.',
  ],
  'radio.exclusionInterrupted': [
    'Výluka ETCS je přerušena: {{scope}}.',
    'The ETCS exclusion is interrupted: {{scope}}.',
  ],

  'radio.withPlace': ['{{text}} Poloha: {{place}}.', '{{text}} Position: {{place}}.'],
  'radio.uselessOrder02': [
    'Rozkaz 02 mi nepomůže, displej hlásí chybu komunikace. Potřebuji rozkaz 01.',
    'Order 02 is of no use: my display reports a communication error. I need order 01.',
  ],
  'radio.baliseReport': [
    'V módu {{mode}} mě zastavila chyba čtení balíz na {{place}}. Pokračuji.',
    'In mode {{mode}}, a balise read error stopped me on {{place}}. I am going on.',
  ],
  'radio.baliseCut': [
    'V módu {{mode}} mě zastavila chyba čtení balíz na {{place}}. Oprávnění mám zkráceno k čelu.',
    'In mode {{mode}}, a balise read error stopped me on {{place}}. My authority is cut back to my head.',
  ],
  'radio.levelChosen': ['Zvolil jsem úroveň {{level}}.', 'I have selected level {{level}}.'],
  'radio.stayedOutside': [
    'Na {{place}} se mi nepřepnula úroveň 2. Jedu dál podle návěstidel.',
    'At {{place}} my unit did not change to level 2. I go on by the signals.',
  ],
  'radio.stayedInside': [
    'Na výstupní hranici se mi nepřepnula úroveň; stojím na {{place}}.',
    'My unit did not change level at the exit boundary; I have stopped at {{place}}.',
  ],
  'radio.shuntingRefused': [
    'RBC mi dvakrát odmítla mód Posun. Posunuji v úrovni 0.',
    'The RBC has refused shunting twice. I am shunting in level 0.',
  ],
  'radio.brakingCutOut': [
    'ETCS na mém vlaku nesmí brzdit. Pojedu podle návěstidel, nejvýše 100 km/h.',
    'ETCS may not brake my train. I will go by the signals, at 100 km/h at most.',
  ],
  'radio.propelled': [
    'Vlak bude sunutý. Jedu v módu SH podle návěstidel.',
    'My train will be propelled. I go in SH, by the signals.',
  ],
  'radio.thereAndBack': ['Jedu jen do {{km}} a zpět.', 'I run only to {{km}} and back.'],
  'radio.readyAsTrain': ['Jsem připraven k odjezdu jako vlak.', 'I am ready to leave as a train.'],
  'radio.setBackDone': ['Docouval jsem a stojím na {{place}}.', 'I have set back, and stand at {{place}}.'],
  'radio.reversingEnded': [
    'Dovolená vzdálenost módu RV skončila; stojím na {{place}}.',
    'The distance allowed in RV has run out; I stand at {{place}}.',
  ],
  'defect.incompatible': [
    'Displej hlásí: traťová část nekompatibilní. {{outcome}}',
    'My display says that the trackside is incompatible. {{outcome}}',
  ],
  'defect.unregistered': [
    'Registrace do rádiové sítě se opakovaně nezdařila. {{outcome}}',
    'Registration with the radio network has failed again. {{outcome}}',
  ],
  'defect.terminal': [
    'Mám poruchu terminálu GSM-R pro ETCS. {{outcome}}',
    'My GSM-R terminal for ETCS has failed. {{outcome}}',
  ],
  'defect.nationalSystem': [
    'Mám poruchu STM LS, pojedu nejvýše 100 km/h. {{outcome}}',
    'My national system has failed, so I run at 100 km/h at most. {{outcome}}',
  ],
  'defect.selfTest': [
    'Bezpečnostní test ETCS dvakrát selhal; žádám o výměnu hnacího vozidla. {{outcome}}',
    'The self-test of ETCS has failed twice; I ask for another engine. {{outcome}}',
  ],
  'defect.screen': [
    'Obrazovka ETCS je prázdná; žádám o výměnu hnacího vozidla. {{outcome}}',
    'My ETCS screen is blank; I ask for another engine. {{outcome}}',
  ],
  'defect.balises': ['Chyby čtení balíz se mi opakují. {{outcome}}', 'My balise errors keep recurring. {{outcome}}'],

  'wait.needsOrder55': [
    'Displej hlásí poruchu přejezdu {{element}} a nemám rozkaz k opatrné jízdě. Potřebuji rozkaz 55.',
    'My display reports crossing {{element}} failed, and I have no order for caution. I need order 55.',
  ],
  'wait.marker': [
    'Stojím u Stop značky {{element}} a nemám oprávnění.',
    'I am standing at stop marker {{element}}, with no authority.',
  ],
  'wait.radioStop': [
    'Na výzvu rádiem jsem zastavil na {{element}}.',
    'I have stopped on {{element}}, as called by radio.',
  ],
  'wait.toldToStop': [
    'Zastavil jsem podle pokynu a hlásím se.',
    'I have stopped at {{element}} as told, and am calling.',
  ],
  'wait.question': [
    'Stojím na {{element}} a čekám na odpověď.',
    'I am standing on {{element}}, waiting for an answer.',
  ],
  'wait.rejected': [
    'Stojím na {{element}} a RBC mě stále odmítá.',
    'I am standing on {{element}}, and the RBC still rejects me.',
  ],
  'wait.beyondLimit': [
    'Stojím za hranicí posunu na {{element}}. Smím se vrátit?',
    'I am standing past the limit, on {{element}}. May I return?',
  ],
  'wait.journeyEnded': ['Jízdu jsem ukončil na {{element}}.', 'I have ended my journey on {{element}}.'],
  'trip.incompatible': ['nekompatibilní traťová část', 'the trackside is incompatible'],
  'mode.RV': ['Reverz', 'Reversing'],

  // Z8 part IV prescribes these texts of the cab display.
  'dmi.atKm': ['Km {{km}} {{name}}', 'Km {{km}} {{name}}'],
  'dmi.srPossible': ['Možnost jízdy v SR', 'Movement in SR possible'],
  'dmi.runOnlyTo': ['Jízda jen do KM {{km}}', 'Run only to KM {{km}}'],
} as const satisfies Texts;
