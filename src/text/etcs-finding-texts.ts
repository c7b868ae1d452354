import type { Texts } from './texts';

/** Findings on what is told, reported and answered under ETCS, each with what would have been right. */
export const etcsFindingTexts = {
  'finding.crossingUntold': [
    'Vlak {{train}} nebyl zpraven o poruše přejezdu {{element}}.',
    'Train {{train}} was not told of the failure of crossing {{element}}.',
  ],
  'advice.crossingUntold': [
    'Rozkaz k opatrné jízdě dostane každý vlak, i ten, který zpomalí RBC.',
    'Every train gets the order for caution, even one that the RBC slows.',
  ],
  'finding.baliseUntold': [
    'Vlak {{train}} nebyl zpraven o vadné balízové skupině na {{element}}.',
    'Train {{train}} was not told of the faulty balise group on {{element}}.',
  ],
  'advice.baliseUntold': [
    'Vlaky s ETCS zpravte rádiem, nebo je veďte jinudy.',
    'Tell fitted trains by radio, or send them another way.',
  ],
  'finding.markerUntold': [
    'Vlak {{train}} nebyl zpraven o zničené Stop značce {{element}}.',
    'Train {{train}} was not told of destroyed stop marker {{element}}.',
  ],
  'advice.markerUntold': [
    'O přenosné značce zpravte každý vlak písemným rozkazem.',
    'Tell every train of the portable marker in a written order.',
  ],
  'finding.slowOrderUntold': [
    'Vlak {{train}} vjel na pomalou jízdu {{element}} bez rozkazu.',
    'Train {{train}} entered the slow order on {{element}} with no written order.',
  ],
  'advice.slowOrderUntold': [
    'Vlaku bez dohledu ETCS dejte rozkaz 57; RBC jej nezpomalí.',
    'Give order 57 to a train that ETCS does not supervise; the RBC cannot slow it.',
  ],
  'finding.exclusionUntold': [
    'Vlak {{train}} vjel do výluky ETCS ({{place}}) bez rozkazu.',
    'Train {{train}} entered the ETCS exclusion ({{place}}) with no order.',
  ],
  'advice.exclusionUntold': [
    'Dejte mu rozkaz 52, nebo o to požádejte sousední stanici.',
    'Give it order 52, or ask the station in rear to.',
  ],
  'finding.notReported': [
    'Neohlášeno včas: {{what}}, {{place}}. {{whom}} nikdo nevolal.',
    'Not reported in time: {{what}}, {{place}}. {{whom}} no call was made.',
  ],
  'advice.notReported': [
    '{{whom}} to ohlaste telefonem do minuty.',
    '{{whom}}: report it by telephone within a minute.',
  ],
  'finding.tracksideUntold': [
    'O poruše traťové části ETCS nebyly zpraveny vlaky {{trains}}.',
    'Not told of the ETCS trackside failure: {{trains}}.',
  ],
  'advice.tracksideUntold': [
    'Zpravujte rádiem všechny vlaky, dokud není porucha odepsána.',
    'Tell every train by radio, until the failure is signed off.',
  ],
  'finding.reportedTooSoon': [
    'Ohlášeno předčasně: {{what}}. Může jít o vadu jediného vlaku.',
    'Reported too soon: {{what}}. It may be the fault of one train.',
  ],
  'advice.reportedTooSoon': [
    'Poruchu trati ohlaste, až se totéž projeví u dalšího vlaku.',
    'Report a trackside fault once another train shows the same.',
  ],
  'finding.slowOrderNotEntered': [
    'Pomalá jízda na {{element}} nebyla včas aktivována v RBC.',
    'The slow order on {{element}} was not activated in the RBC in time.',
  ],
  'advice.slowOrderNotEntered': [
    'V panelu RBC ji připravte na celou délku a se správnou rychlostí, a pak ji aktivujte.',
    'In the RBC panel prepare it for its whole length and with the right speed, then activate it.',
  ],
  'finding.slowOrderLeftIn': [
    'Pomalá jízda na {{element}} skončila, ale v RBC zůstala aktivní.',
    'The slow order on {{element}} has ended, but is still active in the RBC.',
  ],
  'advice.slowOrderLeftIn': ['Po skončení ji deaktivujte a vymažte.', 'When it ends, deactivate it and delete it.'],
  'finding.maintainerWaits': [
    'Udržující marně čekal na další krok výluky ETCS: {{place}}.',
    'The maintainer waited in vain for the next step of the ETCS exclusion: {{place}}.',
  ],
  'advice.maintainerWaits': [
    'Výluku zahajte, dohodněte její konec a po zrušení v RBC ji ukončete bez průtahů.',
    'Start the exclusion, agree its end, and close it once it is lifted, each without delay.',
  ],
  'finding.consentBeforeOrders': [
    'Svolení k výluce ({{place}}) dáno dřív, než byly zpraveny vlaky {{trains}}.',
    'Consent to the exclusion ({{place}}) came before these trains had their orders: {{trains}}.',
  ],
  'advice.consentBeforeOrders': [
    'Nejprve dejte každému dotčenému vlaku s ETCS rozkaz 52.',
    'First give order 52 to every fitted train that it concerns.',
  ],
  'finding.endNotAgreed': [
    'Výluka ETCS ({{place}}) byla rušena, aniž byl její konec dohodnut.',
    'The ETCS exclusion ({{place}}) was being lifted with its end not agreed.',
  ],
  'advice.endNotAgreed': [
    'Počkejte, až se udržující ohlásí, a konec s ním dohodněte.',
    "Wait for the maintainer's word, and agree the end.",
  ],
  'finding.endUntold': [
    'O konci výluky ({{place}}) nebyly zpraveny vlaky {{trains}}.',
    'Not told that the exclusion ({{place}}) ends: {{trains}}.',
  ],
  'advice.endUntold': [
    'Nejprve to rádiem oznamte strojvedoucím, pak udržujícímu.',
    'Tell the drivers by radio first, then the maintainer.',
  ],
  'finding.unanswered': [
    'Dotaz vlaku {{train}} zůstal bez odpovědi.',
    'The question of train {{train}} went unanswered.',
  ],
  'advice.unanswered': [
    'Odpovězte do minuty; odpovědi jsou u hovoru.',
    'Answer within a minute; the answers are by the call.',
  ],
  'finding.leftStanding': [
    'Vlak {{train}} pět minut marně čekal na rozkaz.',
    'Train {{train}} waited five minutes in vain for its order.',
  ],
  'advice.leftStanding': [
    'Ověřte podmínky a rozkaz dejte, nebo rádiem řekněte, ať čeká.',
    'Check the conditions and give the order, or tell it by radio to wait.',
  ],
  'finding.shuntRouteLeft': [
    'Vlak {{train}} měl ukončit mód Posun, ale mylná posunová cesta trvá.',
    'Train {{train}} was told to end shunting while the mistaken shunt route stood.',
  ],
  'advice.shuntRouteLeft': ['Nejprve posunovou cestu zrušte.', 'Cancel the shunt route first.'],
  'finding.levelWithoutExclusion': [
    'Vlak {{train}} opustil úroveň 2, ač není zavedena výluka ETCS.',
    'Train {{train}} was taken out of level 2 with no ETCS exclusion in force.',
  ],
  'advice.levelWithoutExclusion': [
    'Při selhání jeho rádia zůstává v úrovni 2 a mine konec oprávnění.',
    'With its own radio failed it stays in level 2, and passes the end of authority.',
  ],
  'finding.levelAtBareMarker': [
    'Vlak {{train}} dostal svolení změnit úroveň tam, kde nejsou proměnná návěstidla.',
    'Train {{train}} was allowed to change level where there are no lit signals.',
  ],
  'advice.levelAtBareMarker': [
    'Nechte jej čekat, nebo dejte rozkaz 07 s úrovní 0.',
    'Have it wait, or give order 07 with level 0.',
  ],
  'finding.moveUntold': [
    '{{code}} na {{element}}, aniž o tom věděl strojvedoucí vlaku {{train}}, který tam stojí.',
    '{{code}} onto {{element}} with no word to the driver of train {{train}}, which stands there.',
  ],
  'advice.moveUntold': [
    'Nejprve jej rádiem zpravte a vyslechněte, že se proti jízdě nerozjede.',
    'First tell that driver by radio, and hear that the unit cannot move towards it.',
  ],
  'finding.notOnSight': [
    'Na trati byla ohlášena ztráta šuntu, a vlak {{train}} nedostal pokyn jet podle rozhledu.',
    'A loss of shunt was reported on the line, and train {{train}} was not told to run on sight.',
  ],
  'advice.notOnSight': [
    'Každému dalšímu vlaku mezi týmiž stanicemi to ihned nařiďte rádiem.',
    'Order every other train between the same stations to, by radio and at once.',
  ],
  'finding.lineInUse': [
    'Posunový díl {{train}} dostal svolení za hranici posunu, ač je trať {{line}} obsazena nebo slíbena vlaku.',
    'Movement {{train}} was allowed past the limit while {{line}} is occupied or promised to a train.',
  ],
  'advice.lineInUse': [
    'Svolení dejte, až bude trať volná a žádný vlak nebude přijat.',
    'Give permission only when the line is free and no train has been accepted.',
  ],
  'finding.needlessCallOn': [
    'Přivolávací návěst na {{element}}, ač šlo návěstidlo obsloužit normálně.',
    'A call-on at {{element}}, although the signal could have been cleared normally.',
  ],
  'advice.needlessCallOn': ['Postavte běžnou vlakovou cestu.', 'Set an ordinary train route.'],
} as const satisfies Texts;
