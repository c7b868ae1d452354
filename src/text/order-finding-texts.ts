import type { Texts } from './texts';

/** Findings on orders and emergency stops, each with what would have been right. */
export const orderFindingTexts = {
  'finding.loosePoints': [
    'Vlak {{train}} byl poslán přes výhybku {{element}}, která není pro jeho jízdu zajištěna.',
    'Train {{train}} was sent over {{element}}, which is not secured for it.',
  ],
  'advice.loosePoints': [
    'Nejprve postavte nouzovou cestu, nebo výhybku přestavte a uzavřete (ZAV>).',
    'First set an emergency route, or put the points right and lock them (ZAV>).',
  ],
  'finding.startWithoutRoute': [
    'Rozkaz {{code}} pro vlak {{train}}, aniž byla od {{element}} postavena cesta.',
    'Order {{code}} for train {{train}} with no route set from {{element}}.',
  ],
  'advice.startWithoutRoute': [
    'Postavte cestu od {{element}}, ověřte návěst, a teprve pak dejte rozkaz.',
    'Set the route from {{element}}, check the signal, and only then give the order.',
  ],
  'finding.signalNotNamed': [
    'Návěstidlo {{element}} jízdu nedovoluje, a rozkaz {{code}} je neuvádí.',
    'Signal {{element}} does not let the train on, and order {{code}} does not name it.',
  ],
  'advice.signalNotNamed': [
    'Neobsluhované návěstidlo nebo Stop značku zapište do rozkazu.',
    'Write a signal or marker that is not worked into the order.',
  ],
  'finding.sentIntoDanger': [
    'Vlak {{train}} dostal rozkaz k jízdě, ač nebezpečí na {{element}} trvá.',
    'Train {{train}} was ordered on while the danger at {{element}} lasts.',
  ],
  'advice.sentIntoDanger': ['Počkejte na zprávu, že nebezpečí pominulo.', 'Wait for word that the danger is over.'],
  'finding.notStopped': [
    'Vlak {{train}} se blížil k nebezpečí na {{element}} a nebyl ihned zastaven.',
    'Train {{train}} was nearing the danger at {{element}}, and was not stopped at once.',
  ],
  'advice.notStopped': [
    'Na hlášené nebezpečí ihned dejte nouzové zastavení, a to všem vlakům, které se blíží.',
    'On a reported danger give the emergency stop at once, to every train that is nearing it.',
  ],
  'finding.notStoppedByEtcs': [
    'Vlak {{train}}, který ETCS nezastaví, jel dál k nebezpečí na {{element}}.',
    'Train {{train}}, which ETCS cannot stop, ran on towards the danger at {{element}}.',
  ],
  'advice.notStoppedByEtcs': [
    'V panelu RBC ověřte TR nebo PT; ostatní zastavte rádiem a návěstidly.',
    'Check for TR or PT in the RBC panel, and stop the rest by radio and by signals.',
  ],
  'finding.runawayUntold': [
    'Vlak {{train}} se nedozvěděl, že proti němu ujela vozidla.',
    'Train {{train}} was not told that vehicles are running towards it.',
  ],
  'advice.runawayUntold': [
    'Oznamte to rádiem a dovolte couvat; rozkaz se nesepisuje.',
    'Say so by radio and let it set back; no order is written.',
  ],
  'finding.freedTooSoon': [
    'Vlak {{train}} byl uvolněn, ač nebezpečí na {{element}} trvá.',
    'Train {{train}} was freed while the danger at {{element}} lasts.',
  ],
  'advice.freedTooSoon': [
    'Počkejte na konec nebezpečí. Před odvoláním obecného zastavení dejte ohroženým vlakům adresné.',
    'Wait for the danger to end. Before revoking a general stop, give each train at risk a stop of its own.',
  ],
  'finding.reasonUntold': [
    'Strojvedoucí se nedozvěděli důvod nouzového zastavení.',
    'The drivers were not told the reason for the emergency stop.',
  ],
  'advice.reasonUntold': [
    'Do minuty jim rádiem sdělte důvod a další postup.',
    'Within a minute, tell them by radio why, and what comes next.',
  ],
  'finding.exemptInDoubt': [
    'Rozkaz {{code}} zprostil strojvedoucího jízdy podle rozhledu, ač volnost {{element}} není zjištěna.',
    'Order {{code}} lifted running on sight, although {{element}} is not known to be clear.',
  ],
  'advice.exemptInDoubt': [
    'Zprostit lze, jen je-li kolej volná až k prvnímu návěstidlu, které rozkaz neuvádí.',
    'Lift it only if the track is clear as far as the first signal that the order does not name.',
  ],
  'finding.exemptTooEarly': [
    'Rozkaz {{code}} zprostil strojvedoucího jízdy podle rozhledu i mezi vlakem a návěstidlem {{element}}.',
    'Order {{code}} lifted running on sight between the train and signal {{element}} too.',
  ],
  'advice.exemptTooEarly': [
    'Nestojí-li vlak u návěstidla, zprostěte jej až od {{element}}.',
    'If the train is not at the signal, lift it only from {{element}} on.',
  ],
  'finding.restrictionLeftOut': [
    'V rozkazu {{code}} chybí omezení {{speedKmh}} km/h na {{element}}.',
    'Order {{code}} leaves out the limit of {{speedKmh}} km/h on {{element}}.',
  ],
  'advice.restrictionLeftOut': [
    'Vlak bez oprávnění zná pomalou jízdu jen z rozkazu: zapište rychlost i místo.',
    'A train without an authority knows a slow order only from its order: write in the speed and the place.',
  ],
  'finding.crossingBeyondTurn': [
    'Rozkaz {{code}} poslal vlak za místo obratu, aniž byl zajištěn přejezd {{element}}.',
    'Order {{code}} sent the train beyond its turning point with crossing {{element}} not seen to.',
  ],
  'advice.crossingBeyondTurn': [
    'Přejezd uzavřete ručně, nebo do rozkazu zapište opatrnou jízdu.',
    'Close the crossing by hand, or write caution into the order.',
  ],
  'finding.levelZeroLeftOut': [
    'Odmítnutý vlak {{train}} dostal rozkaz 07 bez pokynu zvolit úroveň 0.',
    'Rejected train {{train}} got order 07 with no word to select level 0.',
  ],
  'advice.levelZeroLeftOut': ['Do rozkazu 07 zapište úroveň 0.', 'Write level 0 into order 07.'],
  'finding.order07WithoutLink': [
    'Vlak {{train}} nemá spojení s RBC, a dostal rozkaz 07.',
    'Train {{train}} has no link to the RBC, and was given order 07.',
  ],
  'advice.order07WithoutLink': ['Při selhání rádia se dává rozkaz 01.', 'With the radio failed, the order is 01.'],
  'finding.order01ForStart': [
    'Vlak {{train}} zahajuje jízdu, a dostal rozkaz 01.',
    'Train {{train}} is starting its mission, and was given order 01.',
  ],
  'advice.order01ForStart': [
    'Vlak v módu SB, který má spojení, zahajuje jízdu na rozkaz 07.',
    'A train in SB that has its link starts on order 07.',
  ],
  'finding.levelLeftOut': [
    'Traťová část je v poruše, a rozkaz 01 pro vlak {{train}} neurčuje úroveň.',
    'The trackside has failed, and order 01 for train {{train}} names no level.',
  ],
  'advice.levelLeftOut': ['Do rozkazu zapište úroveň NTC nebo 0.', 'Write level NTC or 0 into the order.'],
  'finding.order02WithoutLink': [
    'Vlak {{train}} nemá spojení s RBC, a dostal rozkaz 02.',
    'Train {{train}} has no link to the RBC, and was given order 02.',
  ],
  'advice.order02WithoutLink': [
    'Při chybě komunikace se místo rozkazu 02 dává rozkaz 01.',
    'After a communication error, order 01 is given in place of 02.',
  ],
  'finding.order02BeforeRevoking': [
    'Vlak {{train}} dostal rozkaz 02, ač nouzové zastavení trvá.',
    'Train {{train}} got order 02 while its emergency stop was in force.',
  ],
  'advice.order02BeforeRevoking': [
    'Nejprve rozhodněte o další jízdě, pak zastavení odvolejte, a pak dejte rozkaz.',
    'First decide on going on, then revoke the stop, then give the order.',
  ],
  'finding.shuntSentAsTrain': [
    'Posunový díl {{train}} dostal rozkaz 02 bez volby módu Posun.',
    'Shunt movement {{train}} got order 02 without the choice of shunting.',
  ],
  'advice.shuntSentAsTrain': [
    'U posunového dílu zatrhněte položku 2, mód SH.',
    'For a shunt movement tick item 2, mode SH.',
  ],
  'finding.howFarLeftOut': [
    'Rozkaz 02 neříká, kam až smí vlak {{train}} couvat.',
    'Order 02 does not say how far train {{train}} may set back.',
  ],
  'advice.howFarLeftOut': [
    'Uveďte návěstidlo, které má celý vlak minout.',
    'Name the signal that the whole train is to pass.',
  ],
  'finding.dictatedOnTheMove': [
    'Vlaku {{train}} byl rozkaz diktován za jízdy.',
    'An order was dictated to train {{train}} on the move.',
  ],
  'advice.dictatedOnTheMove': [
    'Vlak nejprve zastavte návěstidlem nebo rádiem, nebo o zpravení požádejte sousední stanici.',
    'First stop the train by a signal or by radio, or ask the station in rear to tell it.',
  ],
  'finding.positionUnknown': [
    'Rozkaz pro vlak {{train}} byl sepsán, ač jeho polohu nehlásí RBC ani strojvedoucí.',
    'An order was written for train {{train}}, whose position neither the RBC nor the driver had given.',
  ],
  'advice.positionUnknown': ['Nejprve si rádiem vyžádejte polohu.', 'First ask for the position by radio.'],
  'finding.kmLeftOut': [
    'Rozkaz 01 pro vlak {{train}} neuvádí návěstidlo ani správný kilometr.',
    'Order 01 for train {{train}} names neither a signal nor the right kilometre.',
  ],
  'advice.kmLeftOut': [
    'Nekončí-li oprávnění u návěstidla, zapište kilometr, který ohlásil strojvedoucí.',
    'Where the authority does not end at a signal, write the kilometre that the driver gave.',
  ],
  'finding.endLeftOut': [
    'Rozkaz o výluce pro vlak {{train}} neuvádí její předpokládaný konec.',
    'The order on the exclusion for train {{train}} does not give its expected end.',
  ],
  'advice.endLeftOut': ['Čas konce opište z výlukového rozkazu.', 'Copy the end from the exclusion order.'],
  'finding.overrideLeftOut': [
    'Vlak {{train}} vstoupí při poruše bloku do úrovně 2, a rozkaz nenařizuje Potlačení.',
    'Train {{train}} will enter level 2 with the block failed, and its order does not call for Override.',
  ],
  'advice.overrideLeftOut': [
    'Zapište 40 km/h a Potlačení před změnou úrovně.',
    'Write in 40 km/h and Override before the change of level.',
  ],
  'finding.readBackIgnored': [
    'Vlak {{train}} marně čekal na potvrzení rozkazu.',
    'Train {{train}} waited in vain for its order to be confirmed.',
  ],
  'advice.readBackIgnored': [
    'Každého strojvedoucího vyslechněte a rozkaz mu potvrďte.',
    'Hear each driver, and confirm the order.',
  ],
  'finding.wrongReadBack': [
    'Strojvedoucí vlaku {{train}} zopakoval rozkaz chybně, a vy jste jej potvrdili.',
    'Train {{train}} read its order back wrongly, and you confirmed it.',
  ],
  'advice.wrongReadBack': [
    'Porovnejte každý pokyn se svým zápisem a nařiďte opravu.',
    'Compare each item with what you wrote, and have it put right.',
  ],
} as const satisfies Texts;
