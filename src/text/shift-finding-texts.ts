import type { Texts } from './texts';

export const shiftFindingTexts = {
  'finding.noTelephoneBlock': [
    'Odjezd na {{element}} byl dovolen bez traťového zařízení i bez telefonického dorozumívání.',
    'A departure onto {{element}} was allowed with neither the block nor telephone block to secure it.',
  ],
  'advice.noTelephoneBlock': [
    'V panelu Sousedé zaveďte telefonické dorozumívání, vlak nabídněte a vyčkejte přijetí.',
    'Start telephone block in the Neighbours panel, offer the train, and wait until it is accepted.',
  ],
  'finding.notAccepted': [
    'Odjezd na {{element}} byl dovolen dřív, než soused vlak přijal.',
    'A departure onto {{element}} was allowed before the neighbour had accepted the train.',
  ],
  'advice.notAccepted': [
    'Vlak nabídněte a jízdu dovolte až po slovech „Ano, přijímám“.',
    'Offer the train, and allow the run only after the words "Yes, I accept".',
  ],
  'finding.leftOnBadWording': [
    'Vlak {{train}} byl vypraven, ačkoli soused neodpověděl předepsaným zněním se správným číslem.',
    'Train {{train}} was sent although the neighbour had not answered in the prescribed words with the right number.',
  ],
  'advice.leftOnBadWording': [
    'Odpověď souseda si přečtěte; není-li přesná, zvolte v panelu Sousedé „Žádat opakování“.',
    'Read the answer; unless it is exact, choose "Have it repeated" in the Neighbours panel.',
  ],
  'finding.noAgreement': [
    'Na {{element}} byl vypraven vlak proti správnému směru bez dohody se sousedem.',
    "A train was sent onto {{element}} against the right direction without the neighbour's agreement.",
  ],
  'advice.noAgreement': [
    'V panelu Sousedé ohlaste odjezd právě na tuto kolej a vyčkejte potvrzení.',
    'In the Neighbours panel, announce the departure onto that very track, and wait for the confirmation.',
  ],
  'finding.beforeClearingBack': [
    'Odjezd na {{element}} byl dovolen předčasně. {{cause}}.',
    'A departure onto {{element}} was allowed too soon. {{cause}}.',
  ],
  'advice.beforeClearingBack': [
    'Vyčkejte odhlášky za předchozím vlakem; nepřichází-li, zeptejte se „Dojel vlak?“.',
    'Wait until the train before has been cleared back; if that is overdue, ask "Has it arrived?".',
  ],
  'finding.notAnnounced': [
    'Vlak {{train}} odjel bez předvídaného odjezdu.',
    'Train {{train}} left without a predicted departure.',
  ],
  'advice.notAnnounced': [
    'Ohlaste jej 1 až 10 minut předem tlačítkem „Předvídaný odjezd“ nebo klávesou M.',
    'Give it 1 to 10 minutes ahead, with the button "Announce" or the key M.',
  ],
  'finding.orderChanged': [
    'Vlak {{train}} odjel před vlakem {{other}}, jehož předvídaný odjezd nebyl zrušen.',
    'Train {{train}} left before train {{other}}, whose predicted departure had not been cancelled.',
  ],
  'advice.orderChanged': [
    'Než změníte pořadí, zrušte hlášení vlaku {{other}} a potom jej ohlaste znovu.',
    'Before changing the order, cancel the message on train {{other}}, and announce it anew later.',
  ],
  'finding.noBlockOrder': [
    'Vlak {{train}} odjel na {{element}} bez rozkazu, že oddílová návěstidla neplatí.',
    'Train {{train}} left onto {{element}} without the order that the block signals do not apply.',
  ],
  'advice.noBlockOrder': [
    'Před odjezdem dejte stojícímu vlaku rozkaz 53 pro tuto traťovou kolej.',
    'Before it leaves, give the standing train order 53 for that line track.',
  ],
  'finding.crossingNotClosed': [
    'Přejezd {{element}} nebyl před jízdou uzavřen ručně a strojvedoucí neměl rozkaz k opatrnosti.',
    'Crossing {{element}} was not closed by hand before the run, and the driver had no order for caution.',
  ],
  'advice.crossingNotClosed': [
    'Nejdřív dejte na {{element}} povel UZ; nejde-li to, dejte rozkaz 55.',
    'First give UZ on {{element}}; if that fails, give order 55.',
  ],
  'finding.forbiddenMessage': [
    'Nedovolené hlášení ({{act}}). {{cause}}.',
    'A message that is not allowed ({{act}}). {{cause}}.',
  ],
  'advice.forbiddenMessage': [
    'Než hlášení dáte, ověřte jeho podmínky na reliéfu a v panelu Sousedé.',
    'Before giving a message, check its conditions on the relief and in the Neighbours panel.',
  ],
  'finding.acceptedOntoTrain': [
    'Vlak {{train}} byl přijat, ačkoli trať nebyla volná. {{cause}}.',
    'Train {{train}} was accepted although the line was not free. {{cause}}.',
  ],
  'advice.acceptedOntoTrain': [
    'I soused se může splést. Odpovězte „Nikoliv, čekejte“, dokud není za posledním vlakem odhláška.',
    'A neighbour can err too. Answer "No, wait" until the last train has been cleared back.',
  ],
  'finding.acceptedBadWording': [
    'Vlak {{train}} byl přijat na nabídku, která neměla předepsané znění.',
    'Train {{train}} was accepted on an offer that lacked the prescribed words.',
  ],
  'advice.acceptedBadWording': [
    'Zvolte „Žádat opakování“. Nabídka uvádí vlak, stanici, čas a příjmení.',
    'Choose "Have it repeated". An offer names the train, the station, the time and a surname.',
  ],
  'finding.notConfirmed': [
    'Předvídaný odjezd vlaku {{train}} zůstal nepotvrzen.',
    'The predicted departure of train {{train}} was left unconfirmed.',
  ],
  'advice.notConfirmed': [
    'Každé hlášení souseda potvrďte tlačítkem u hovoru nebo klávesou M.',
    "Confirm each of the neighbour's messages with the button at the call, or the key M.",
  ],
  'finding.unknownTrain': [
    'Neohlášený vlak {{train}} vjel do stanice, aniž jste zjistili, o který jde.',
    'The unannounced train {{train}} entered the station without your having asked which it is.',
  ],
  'advice.unknownTrain': [
    'V panelu Sousedé se nejdřív zeptejte, co jede.',
    'First ask what is coming, in the Neighbours panel.',
  ],
  'finding.notClearedBack': [
    'Za vlakem {{train}} nebyla včas dána odhláška.',
    'Train {{train}} was not cleared back in time.',
  ],
  'advice.notClearedBack': [
    'Odhlášku dejte hned, jak celý vlak mine vjezdové návěstidlo a to ukáže Stůj.',
    'Clear it back as soon as all of it has passed the entry signal and that shows stop.',
  ],
  'finding.heldUnreported': [
    'Vlak {{train}} stál přes 10 minut u vjezdového návěstidla a zadní stanice o tom nevěděla.',
    'Train {{train}} stood over 10 minutes at the entry signal, and the station in rear was not told.',
  ],
  'advice.heldUnreported': [
    'V panelu Sousedé zvolte „Ohlásit stání u vjezdu“.',
    'Choose "Report it held" in the Neighbours panel.',
  ],
  'finding.crossingUnreported': [
    'Soused nebyl zpraven o poruše přejezdu {{element}}.',
    'The neighbour was not told that crossing {{element}} has failed.',
  ],
  'advice.crossingUnreported': [
    'Ohlaste ji ihned v panelu Sousedé, aby jeho vlaky dostaly rozkaz k opatrnosti.',
    'Report it at once in the Neighbours panel, so that its trains get the order for caution.',
  ],
  'finding.confirmedOverFailure': [
    'Jízda vlaku {{train}} byla potvrzena dřív, než soused věděl o poruše přejezdu {{element}}.',
    'Train {{train}} was agreed to before the neighbour knew that crossing {{element}} has failed.',
  ],
  'advice.confirmedOverFailure': [
    'Před potvrzením se podívejte na přejezdy a poruchu ohlaste jako první.',
    'Look at the crossings before confirming, and report a failure first.',
  ],
  'finding.noReminder': [
    'Přijatý souhlas na {{element}} nebyl za telefonického dorozumívání zajištěn.',
    'Under telephone block, the consent held on {{element}} was not protected.',
  ],
  'advice.noReminder': [
    'Dejte ZAK> a rušte jej jen pro přijatý vlak; po jeho odjezdu jej dejte znovu.',
    'Give ZAK>, lift it only for an accepted train, and give it again once that has left.',
  ],
  'finding.controlUntold': [
    'Dispečer nebyl zpraven o omezení provozu na {{element}}.',
    'Control was not told that traffic is hindered at {{element}}.',
  ],
  'advice.controlUntold': [
    'Zvolte „Ohlásit dispečerovi“: u trati v panelu Sousedé, u výhybky na kartě Poruchy.',
    'Choose "Tell control": for a line in the Neighbours panel, for points on the Faults tab.',
  ],
  'finding.longerStopUntold': [
    'Strojvedoucí vlaku {{train}} nevěděl, že se pobyt prodlouží o více než 5 minut.',
    'The driver of train {{train}} was not told that the stop would be over 5 minutes longer.',
  ],
  'advice.longerStopUntold': [
    'V panelu Sousedé zvolte u vlaku „Oznámit delší pobyt“.',
    'Choose "Tell of a longer stop" at the train in the Neighbours panel.',
  ],
  'finding.movementAgainst': [
    'Vjezd na {{element}} byl dovolen, zatímco po ní proti vlaku jel {{other}}.',
    'Entry to {{element}} was allowed while {{other}} was moving towards the train on it.',
  ],
  'advice.movementAgainst': [
    'Vyčkejte, až pohyb na koleji skončí.',
    'Wait until the movement on that track has ended.',
  ],
  'finding.occupiedUntold': [
    'Vlak {{train}} byl puštěn na obsazenou kolej {{element}} a strojvedoucí o tom nevěděl.',
    'Train {{train}} was let into the occupied track {{element}} without its driver being told.',
  ],
  'advice.occupiedUntold': [
    'Použijte VCRP, nebo před přivolávací návěstí dejte rozkaz 56.',
    'Use VCRP, or give order 56 before the call-on.',
  ],
  'finding.deadEnd': [
    'Vlaková cesta vedla na kusou kolej {{element}}.',
    'A train route led into the dead-end track {{element}}.',
  ],
  'advice.deadEnd': [
    'Vlak přijměte na dopravní kolej a na kusou jej přestavte posunem.',
    'Take the train into a running track, and shunt it into the dead end.',
  ],
  'finding.pointsNotProved': [
    'Jízda byla dovolena přes výhybku {{element}} bez dohledu, aniž byla na místě ověřena její poloha {{position}}.',
    'A run was allowed over points {{element}}, which lack supervision and had not been proved on site to lie {{position}}.',
  ],
  'advice.pointsNotProved': [
    'Výhybku nejdřív přestavte a teprve pak nechte prohlédnout, nebo ji dejte přestavit ručně a uzamknout.',
    'Throw the points first and have them looked at afterwards, or have them cranked and clamped.',
  ],
  'finding.cancelledInSight': [
    'Návěstidlo {{element}} bylo bez nebezpečí přestaveno na Stůj před jedoucím vlakem {{train}}.',
    'Signal {{element}} was put back, with no danger, in front of the moving train {{train}}.',
  ],
  'advice.cancelledInSight': [
    'Cestu měňte, dokud vlak nevidí předvěst. Potom jej nechte projet, nebo nejdřív zastavte.',
    'Change a route before the train can see the distant signal. After that, let it pass or stop it first.',
  ],
  'finding.cancelledUnasked': [
    'Cesta od {{element}} byla odvolána, aniž bylo jisté, že se vlak {{train}} nerozjede.',
    'The route from {{element}} was withdrawn without knowing that train {{train}} would stay.',
  ],
  'advice.cancelledUnasked': [
    'Nejdřív se strojvedoucího zeptejte „Zůstanete stát?“, nebo dejte rozkaz 03.',
    'First ask the driver "Will you stay?", or give order 03.',
  ],
  'finding.faultNotEntered': [
    'Porucha nebo závada prvku {{element}} chybí v záznamníku poruch.',
    'The fault of {{element}} is missing from the fault book.',
  ],
  'advice.faultNotEntered': [
    'Zapište ji v panelu Deník, i když už pominula.',
    'Enter it in the Books panel, even if it is over.',
  ],
  'finding.faultNotReported': [
    'Porucha prvku {{element}} nebyla ohlášena udržujícímu.',
    'The failure of {{element}} was not reported to the maintainer.',
  ],
  'advice.faultNotReported': [
    'V záznamníku poruch zvolte „Ohlásit udržujícímu“.',
    'Choose "Call the maintainer" in the fault book.',
  ],
  'finding.failureAsDefect': [
    'Porucha prvku {{element}} byla zapsána jako závada, ačkoli ji obsluha odstranit nemůže nebo se opakuje.',
    '{{element}} was entered as a defect, although the operator cannot clear it or it has recurred.',
  ],
  'advice.failureAsDefect': [
    'Nejdřív zjistěte příčinu. Co předepsaný úkon neodstraní, je porucha.',
    'Find the cause first. What a prescribed action does not clear is a failure.',
  ],
  'finding.remarkMissing': ['V deníku chybí {{what}} ({{rows}}).', 'The log lacks {{what}} ({{rows}}).'],
  'advice.remarkMissing': [
    'Před předáním doplňte v panelu Deník všechny žlutě označené řádky.',
    'Before handing over, complete every row marked yellow in the Books panel.',
  ],
  'finding.signedWrongItem': [
    'Podepsali jste odevzdávku s chybou v položce „{{topic}}“.',
    'You signed a handover that was wrong in the item "{{topic}}".',
  ],
  'advice.signedWrongItem': [
    'Každou položku porovnejte s reliéfem a počítadly a chybnou dejte opravit.',
    'Compare each item with the relief and the counters, and have a wrong one corrected.',
  ],
  'finding.notTakenOver': [
    'Službu jste vykonávali, aniž jste ji převzali.',
    'You worked the shift without having taken it over.',
  ],
  'advice.notTakenOver': [
    'Na začátku zkontrolujte a podepište odevzdávku v panelu Deník.',
    'At the start, check and sign the handover in the Books panel.',
  ],
  'finding.notHandedOver': ['Služba skončila bez odevzdávky.', 'The shift ended without a handover.'],
  'advice.notHandedOver': [
    'Na konci zvolte v panelu Deník „Předat službu“.',
    'At the end, choose "Hand the shift over" in the Books panel.',
  ],

  'owed.callOn': ['důvod přivolávací návěsti', 'the reason for a call-on'],
  'owed.delay': ['příčina zpoždění', 'the cause of a delay'],
  'owed.cancelled': ['důvod zrušení', 'the reason for a cancellation'],
  'owed.telephone': ['důvod telefonického dorozumívání', 'the reason for telephone block'],
  'owed.weather': ['teplota a počasí', 'the temperature and weather'],
} as const satisfies Texts;
