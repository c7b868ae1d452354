import type { Texts } from './texts';

/** One text for each typed reason. Each names the element and the cause. */
export const obstacleTexts = {
  'obstacle.occupied': ['Úsek {{element}} je obsazen', 'Section {{element}} is occupied'],
  'obstacle.fouled': ['Neprofilový úsek {{element}} je obsazen', 'Fouling section {{element}} is occupied'],
  'obstacle.lossOfShunt': [
    'Na úseku {{element}} je zaznamenána ztráta šuntu',
    'A loss of shunt is recorded on {{element}}',
  ],
  'obstacle.locked': [
    'Úsek {{element}} je pod závěrem cesty od {{detail}}',
    'Section {{element}} is locked by the route from {{detail}}',
  ],
  'obstacle.notLocked': ['Úsek {{element}} není pod závěrem', 'Section {{element}} is not locked'],
  'obstacle.pointsLocked': [
    'Výhybka {{element}} je pod závěrem cesty od {{detail}}',
    'Points {{element}} are locked by the route from {{detail}}',
  ],
  'obstacle.pointsLockedByHand': [
    'Výhybka {{element}} má nouzový závěr (ZAV)',
    'Points {{element}} are locked by hand (ZAV)',
  ],
  'obstacle.pointsOccupied': [
    'Výhybka {{element}} leží v obsazeném úseku {{detail}}',
    'Points {{element}} lie in occupied section {{detail}}',
  ],
  'obstacle.pointsRunning': ['Výhybka {{element}} se přestavuje', 'Points {{element}} are running'],
  'obstacle.wrongPosition': ['Výhybka {{element}} není ve správné poloze', 'Points {{element}} lie the wrong way'],
  'obstacle.noSupervision': ['Výhybka {{element}} nemá dohled', 'Points {{element}} have no supervision'],
  'obstacle.alreadyInPosition': ['Výhybka {{element}} už v této poloze je', 'Points {{element}} already lie that way'],
  'obstacle.notOccupied': [
    'Výhybka {{element}} je volná, přestavte ji povelem S+ nebo S-',
    'Points {{element}} are free: use S+ or S-',
  ],
  'obstacle.neededBothWays': [
    'Části složené cesty si na prvku {{element}} odporují',
    'The parts of the compound route conflict at {{element}}',
  ],
  'obstacle.flankSignalOpen': [
    'Návěstidlo boční ochrany {{element}} není na Stůj',
    'Flank signal {{element}} is not at stop',
  ],
  'obstacle.protectsFlank': [
    'Návěstidlo {{element}} chrání z boku cestu od {{detail}}',
    'Signal {{element}} protects the flank of the route from {{detail}}',
  ],
  'obstacle.signalBlocked': ['Návěstidlo {{element}} je zamknuto (ZAM)', 'Signal {{element}} is blocked (ZAM)'],
  'obstacle.signalFailed': ['Návěstidlo {{element}} má poruchu', 'Signal {{element}} has failed'],
  'obstacle.lineDirection': [
    'Traťový souhlas pro {{element}} má opačný směr',
    'The line at {{element}} has the opposite direction',
  ],
  'obstacle.departureBan': ['Na {{element}} platí zákaz odjezdu (ZAK)', 'A departure ban (ZAK) applies to {{element}}'],
  'obstacle.blockFault': [
    'Oddíl {{element}} má poruchu blokové podmínky',
    'Block section {{element}} has a block fault',
  ],
  'obstacle.noBlockFault': ['{{element}} nemá poruchu blokové podmínky', '{{element}} has no block fault'],
  'obstacle.directionHeld': ['{{element}}: traťový souhlas už máte', '{{element}}: you already hold the direction'],
  'obstacle.directionNotHeld': [
    '{{element}}: traťový souhlas má soused',
    '{{element}}: the neighbour holds the direction',
  ],
  'obstacle.crossingClosing': ['Přejezd {{element}} se teprve uzavírá', 'Crossing {{element}} is still closing'],
  'obstacle.crossingFailed': ['Přejezd {{element}} má poruchu', 'Crossing {{element}} has failed'],
  'obstacle.crossingOpened': ['Přejezd {{element}} je nouzově otevřen', 'Crossing {{element}} is opened in emergency'],
  'obstacle.crossingWanted': ['Přejezd {{element}} má být ve výstraze', 'Crossing {{element}} should be warning'],
  'obstacle.circuitOccupied': ['Kolejový obvod {{element}} je obsazen', 'Track circuit {{element}} is occupied'],
  'obstacle.codeLeak': [
    'Kolejový obvod {{element}} nevyloučil šíření kódu VZ',
    'Track circuit {{element}} has not proved that code cannot leak',
  ],
  'obstacle.codeOn': [
    'Kolejový obvod {{element}} ještě kóduje pro předchozí cestu',
    'Track circuit {{element}} still carries code for an earlier route',
  ],
  'obstacle.counterFree': ['Počítač náprav {{element}} hlásí volno', 'Axle counter {{element}} reads free'],
  'obstacle.lastAxleInward': [
    'Počítač náprav {{element}} nezapočetl poslední nápravu ven z úseku',
    'Axle counter {{element}} did not count its last axle outward',
  ],
  'obstacle.checkTrackFirst': [
    'Volnost {{element}} není zaručena: musí být zjištěna na místě',
    '{{element}} is not proved clear: it must have been checked on site',
  ],
  'obstacle.release': [
    'Závěr úseku {{element}} bude nouzově zrušen',
    'The lock of {{element}} will be released in emergency',
  ],
  'obstacle.releaseOccupied': [
    'Závěr OBSAZENÉHO úseku {{element}} bude nouzově zrušen',
    'The lock of OCCUPIED section {{element}} will be released in emergency',
  ],
  'obstacle.label': ['Štítek na {{element}}: {{detail}}', 'Label on {{element}}: {{detail}}'],
  'obstacle.closure': ['Výluka na {{element}}: {{detail}}', 'Closure of {{element}}: {{detail}}'],
  'obstacle.powerOff': ['Napěťová výluka nad {{element}}', 'Traction power is off over {{element}}'],
  'obstacle.noSuchRoute': [
    'Od {{element}} na {{detail}} taková cesta nevede',
    'No such route leads from {{element}} to {{detail}}',
  ],
  'obstacle.onSightToLine': [
    'Cesta podle rozhledu nemůže končit na traťovém oddílu {{element}}',
    'An on-sight route cannot end on block section {{element}}',
  ],
  'obstacle.emergencyCompound': [
    'Nouzová cesta od {{element}} vede jen k dalšímu návěstidlu, zde na {{detail}}',
    'An emergency route from {{element}} goes only to the next signal, here to {{detail}}',
  ],
  'obstacle.noRoute': ['Od {{element}} není postavena cesta', 'No route is set from {{element}}'],
  'obstacle.routeAlreadySet': ['Od {{element}} už je cesta postavena', 'A route is already set from {{element}}'],
  'obstacle.emergencyRoute': [
    '{{element}} patří k nouzové cestě, kterou ruší jen RNZ',
    '{{element}} belongs to an emergency route, which only RNZ removes',
  ],
  'obstacle.notEmergencyRoute': [
    'Cesta od {{element}} není nouzová',
    'The route from {{element}} is not an emergency route',
  ],
  'obstacle.routeFaulted': [
    'Cesta od {{element}} je v poruše a zruší ji jen NUZ',
    'The route from {{element}} is faulted, and only NUZ releases it',
  ],
  'obstacle.routeNotWhole': [
    'Cesta od {{element}} je už zčásti projeta',
    'The route from {{element}} is partly passed already',
  ],
  'obstacle.alreadyCancelling': [
    'Cesta od {{element}} se už ruší',
    'The route from {{element}} is already being cancelled',
  ],
  'obstacle.occupiedDuringRc': [
    'Úsek {{element}} se obsadil během rušení cesty (čl. A.10)',
    'Section {{element}} became occupied while RC ran (clause A.10)',
  ],
  'obstacle.supervisionWasLost': [
    'Výhybka {{element}} ztratila dohled pod závěrem',
    'Points {{element}} lost supervision under the lock',
  ],
  'obstacle.nuzStarted': ['Na úseku {{element}} byl spuštěn NUZ', 'NUZ was started on {{element}}'],
  'obstacle.nuzRunning': ['Na úseku {{element}} už NUZ běží', 'NUZ is already running on {{element}}'],
  'obstacle.nothingMarked': [
    '{{element}}: žádný úsek není označen povelem NUZ>',
    '{{element}}: no section is marked with NUZ>',
  ],
  'obstacle.movementPassed': ['Vozidla minula návěstidlo {{element}}', 'The movement has passed {{element}}'],
  'obstacle.stoppedByCommand': [
    'Návěstidlo {{element}} přešlo na Stůj povelem {{detail}}',
    'Signal {{element}} was put to stop by {{detail}}',
  ],
  'obstacle.callOnGiven': ['Na {{element}} byla dána přivolávací návěst', 'Call-on was given at {{element}}'],
  'obstacle.callOnShowing': ['Na {{element}} už přivolávací návěst svítí', '{{element}} already shows call-on'],
  'obstacle.noCallOn': ['Na {{element}} nesvítí přivolávací návěst', '{{element}} does not show call-on'],
  'obstacle.atStop': ['Návěstidlo {{element}} už je na Stůj', 'Signal {{element}} is already at stop'],
  'obstacle.notDropped': ['Návěstidlo {{element}} nepřešlo na Stůj', 'Signal {{element}} has not dropped'],
  'obstacle.notRepeatable': [
    'Od {{element}} není postavena vlaková cesta, kterou lze opakovat',
    'No train route that could be repeated is set from {{element}}',
  ],
  'obstacle.stackFull': [
    'Zásobník je plný, cestu od {{element}} nelze přidat',
    'The stack is full, so the route from {{element}} cannot be added',
  ],
  'obstacle.noSuchEntry': ['{{element}}: takové místo v zásobníku není', '{{element}}: the stack has no such place'],
  'obstacle.noMessage': [
    '{{element}}: žádné hlášení nečeká na potvrzení',
    '{{element}}: no message waits to be acknowledged',
  ],
  'obstacle.noTrainNumber': ['Na {{element}} není číslo vlaku', '{{element}} holds no train number'],
  'obstacle.badTrainNumber': [
    '„{{detail}}“ na {{element}} není číslo vlaku: zadejte 1 až 8 číslic nebo písmen',
    '"{{detail}}" on {{element}} is no train number: give 1 to 8 digits or letters',
  ],
  'obstacle.notLoggedIn': ['{{element}}: nikdo není přihlášen (PRIH)', '{{element}}: nobody is logged in (PRIH)'],
  'obstacle.noPermission': ['{{element}}: povel vyžaduje oprávnění B', '{{element}}: the command needs permission B'],
  'obstacle.notInControl': [
    '{{element}}: řízení je předáno jinému pracovišti (PREV)',
    '{{element}}: control is handed to another workstation (PREV)',
  ],
  'obstacle.communicationLost': ['{{element}}: ztráta komunikace', '{{element}}: communication is lost'],
  'obstacle.notApplicable': ['Prvek {{element}} nemá povel {{detail}}', '{{element}} has no command {{detail}}'],
  'obstacle.alreadySo': ['{{element}}: tento stav už platí', '{{element}}: that is already in force'],
  'obstacle.notSo': ['{{element}}: není co rušit', '{{element}}: there is nothing to take back'],
  'obstacle.nothingSelected': [
    '{{element}}: není zvolen začátek cesty',
    '{{element}}: no start of a route is selected',
  ],
  'obstacle.noSuchTrain': ['Vlak {{element}} tu není', 'Train {{element}} is not here'],
  'obstacle.numberInUse': ['Vlak {{element}} už tu je', 'Train {{element}} is here already'],
  'obstacle.doesNotFit': [
    'Vlak se na {{element}} a koleje za ním nevejde',
    'The train does not fit on {{element}} and the track behind it',
  ],
  'obstacle.trainInTheWay': [
    'Na {{element}} stojí v cestě vlak {{detail}}',
    'Train {{detail}} is in the way on {{element}}',
  ],
  'obstacle.notFitted': ['Vlak {{element}} nemá ETCS', 'Train {{element}} has no ETCS'],
  'obstacle.noSession': [
    'Vlak {{element}} není spojen s RBC: nemá ETCS, posunuje, nebo je mimo úroveň 2',
    'Train {{element}} has no session with the RBC: it is unfitted, shunting, or outside level 2',
  ],
  'obstacle.noDriver': [
    '{{element}} nemá strojvedoucího, nebo nemůže jet',
    '{{element}} has no driver, or cannot move',
  ],
  'obstacle.trainMoving': ['Vlak {{element}} nestojí', 'Train {{element}} is not standing'],
  'obstacle.needsOrder02': [
    'Vlak {{element}} je po nedovoleném projetí a potřebuje rozkaz 02',
    'Train {{element}} has tripped and needs order 02',
  ],
  'obstacle.notTripped': ['Vlak {{element}} není v módu TR ani PT', 'Train {{element}} is in neither TR nor PT'],
  'obstacle.nothingPastSignal': [
    'Od {{element}} lze PP postavit jen pro vozidlo, které za ním stojí',
    'From {{element}}, PP is only for a vehicle that stands beyond it',
  ],
  'obstacle.notAtHand': [
    'Rozkaz lze předat jen vlaku, který stojí na staniční koleji; vlaku {{element}} jej nadiktujte',
    'An order is handed only to a train that stands on a station track; dictate it to train {{element}}',
  ],
  'obstacle.unreachable': [
    'Strojvedoucí vlaku {{element}} se nehlásí',
    'The driver of train {{element}} does not answer',
  ],
  'obstacle.readBackOpen': [
    'Vlak {{element}} čeká na potvrzení zopakovaného rozkazu',
    'Train {{element}} awaits your word on the order that it has read back',
  ],
  'obstacle.noReadBack': ['Vlak {{element}} žádný rozkaz nezopakoval', 'Train {{element}} has read no order back'],
  'obstacle.emptyOrder': [
    'Rozkaz pro vlak {{element}} nemá žádný pokyn',
    'The order for train {{element}} has no item',
  ],
  'obstacle.cannotShare': ['Pokyny {{detail}} nesmějí být v jednom rozkazu', 'Items {{detail}} cannot share a form'],
  'obstacle.notBehind': [
    'Návěstidlo {{detail}} neleží za vlakem {{element}}',
    'Signal {{detail}} does not lie behind train {{element}}',
  ],
  'obstacle.needsSignalBehind': [
    'Určete návěstidlo, za které má vlak {{element}} couvnout',
    'Name the signal behind which train {{element}} is to set back',
  ],
  'obstacle.noTrippedTrain': ['Žádný vlak nečeká na rozkaz 02', 'No train is waiting for order 02'],
  'obstacle.notAsked': ['Vlak {{element}} se na to neptal', 'Train {{element}} has not asked that'],
  'obstacle.needsOrder04': [
    'Vlak {{element}} stojí na rozkaz 03 a potřebuje rozkaz 04',
    'Train {{element}} is held by order 03 and needs order 04',
  ],
  'obstacle.needsWrittenOrder': [
    'Vlak {{element}} je po nedovoleném projetí a potřebuje písemný rozkaz',
    'Train {{element}} has tripped and needs a written order',
  ],
  'obstacle.stopInForce': [
    'Pro vlak {{element}} trvá nouzové zastavení',
    'An emergency stop is in force for train {{element}}',
  ],
  'obstacle.wrongParty': ['Tomu se tato věc nehlásí', 'That is not reported to this party'],
  'obstacle.notThisStep': ['Výluka {{element}} není v tomto kroku', 'The exclusion of {{element}} is not at that step'],
  'obstacle.noSuchStopCommand': [
    'Pracoviště {{element}} tento povel nemá; použijte jiný, nebo požádejte dispečera',
    'The desk of {{element}} lacks this command; use another, or ask control',
  ],
  'obstacle.notInStandby': ['Vlak {{element}} není v módu SB', 'Train {{element}} is not in SB'],
  'obstacle.badSplit': [
    'Přední část vlaku {{element}} musí měřit 10 až {{detail}} m',
    'The front part of train {{element}} must be 10 to {{detail}} m long',
  ],
  'obstacle.partlyOutside': [
    'Část vlaku {{element}} je mimo kolejiště',
    'Part of train {{element}} is outside the layout',
  ],
  'obstacle.nothingToJoin': [
    'Těsně před vlakem {{element}} nic nestojí',
    'Nothing stands right in front of train {{element}}',
  ],
  'obstacle.notOffered': ['Vlak {{element}} nikdo nenabízí', 'Nobody is offering train {{element}}'],
  'obstacle.noExclusion': ['{{element}}: výluka ETCS není zahájena', '{{element}}: no ETCS exclusion has been opened'],
  'obstacle.driversNotNotified': [
    '{{element}}: nejprve zpravte strojvedoucí (Z8 IV, 4.8.11.7)',
    '{{element}}: notify the drivers first (Z8 IV, 4.8.11.7)',
  ],
  'obstacle.noRestriction': [
    '{{element}}: taková pomalá jízda není připravena',
    '{{element}}: no such speed restriction is prepared',
  ],
  'obstacle.restrictionActive': [
    '{{element}}: pomalá jízda je aktivní',
    '{{element}}: the speed restriction is active',
  ],
  'obstacle.badSpeed': [
    '{{element}}: rychlost musí být nejméně 5 km/h',
    '{{element}}: the speed must be at least 5 km/h',
  ],
  'obstacle.exam': ['Při zkoušce není nápověda', 'An exam has no hints'],
  'obstacle.trainThere': ['Na {{element}} je vlak {{detail}}', 'Train {{detail}} is on {{element}}'],
  'obstacle.vehicleNear': [
    'Úsek {{element}} je obsazen: může se blížit vlak',
    'Section {{element}} is occupied: a train may be approaching',
  ],
  'obstacle.signalOpen': ['Návěstidlo {{element}} dovoluje jízdu', 'Signal {{element}} is letting a movement in'],
  'obstacle.runningIn': [
    'Na {{element}} ještě může vjíždět vlak od {{detail}}',
    'A train from {{detail}} may still be running in on {{element}}',
  ],
  'obstacle.pointsRunningIn': [
    'Výhybka {{element}} je pod závěrem, dokud vlak na {{detail}} nezastaví',
    'Points {{element}} are locked until the train on {{detail}} must have stopped',
  ],
  'obstacle.tooLong': [
    'Vlak {{detail}} je delší než kolej {{element}}',
    'Train {{detail}} is longer than track {{element}}',
  ],
  'obstacle.classRole': ['To v tomto úkolu smí jen instruktor', 'In this assignment only the instructor may do that'],
  'obstacle.classTooFast': ['Příliš mnoho povelů najednou', 'Too many commands at once'],
  'obstacle.classCannotSave': [
    'Server nemůže ukládat, a proto nepřijímá povely',
    'The server cannot save, so it takes no commands',
  ],
  'obstacle.classEnded': ['Úkol už skončil', 'The assignment has ended'],
  'obstacle.classRunFull': [
    'Směna dosáhla největší délky; ukončete ji',
    'The run has reached its greatest length; finish it',
  ],
  'obstacle.classPaused': ['Instruktor pracoviště pozastavil', 'The instructor has paused this desk'],
  'obstacle.classNoStation': ['Nemáte přidělenou žádnou stanici', 'You have not been given a station'],
  'obstacle.classNotOnLine': [
    'Povel {{detail}} se na společné trati nepoužívá',
    '{{detail}} is not used on a shared line',
  ],
  'obstacle.classOtherStation': ['Stanici {{element}} neobsluhujete vy', '{{element}} is not your station'],
} as const satisfies Texts;
