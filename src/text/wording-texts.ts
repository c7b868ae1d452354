import type { Texts } from './texts';

/** The Czech of `say.*` is what D1 prescribes, and must not be improved. `talk.*` is our own. */
export const wordingTexts = {
  'say.leaves': [
    'Vlak {{train}} odjede ze stanice {{station}}{{onto}} {{at}}.',
    'Train {{train}} will leave {{station}}{{onto}} at {{time}}.',
  ],
  'say.passes': [
    'Vlak {{train}} projede ve stanici {{station}}{{onto}} {{at}}.',
    'Train {{train}} will pass {{station}}{{onto}} at {{time}}.',
  ],
  'say.onto': [' na {{ordinal}} traťovou kolej', ' onto line track {{track}}'],
  'say.via': [' po {{ordinal}} traťové koleji', ' on line track {{track}}'],
  'say.viaWrong': [' po nesprávné koleji', ' on the wrong track'],
  'say.understood': ['{{sentence}} Rozumí {{post}}.', '{{sentence}} {{post}} understands.'],
  'say.cancelAnnouncement': [
    'Ruším předvídaný odjezd vlaku {{train}}, vlak {{train}} ze stanice {{station}} neodjede. {{name}}',
    'I cancel the predicted departure of train {{train}}; train {{train}} will not leave {{station}}. {{name}}',
  ],
  'say.leaving': [
    'vlak {{train}} s odjezdem ze stanice {{station}} {{at}}',
    'train {{train}} leaving {{station}} at {{time}}',
  ],
  'say.passing': [
    'vlak {{train}} s průjezdem ve stanici {{station}} {{at}}',
    'train {{train}} passing {{station}} at {{time}}',
  ],
  'say.offer': ['Přijmete{{via}} {{run}}? {{name}}', 'Do you accept{{via}} {{run}}? {{name}}'],
  'say.offerAfter': [
    'Vlak {{before}} dojel, přijmete{{via}} {{run}}? {{name}}',
    'Train {{before}} has arrived; do you accept{{via}} {{run}}? {{name}}',
  ],
  'say.accept': ['Ano, přijímám{{via}} {{run}}. {{name}}', 'Yes, I accept{{via}} {{run}}. {{name}}'],
  'say.refuse': ['Nikoliv, čekejte. {{name}}', 'No, wait. {{name}}'],
  'say.cancelAcceptance': [
    'Ruším přijetí a předvídaný odjezd vlaku {{train}}. Vlak {{train}} ze stanice {{station}} neodjede. {{name}}',
    'I cancel the acceptance and predicted departure of train {{train}}. Train {{train}} will not leave {{station}}. {{name}}',
  ],
  'say.clearBack': ['Vlak {{train}} ve stanici {{station}}. {{name}}', 'Train {{train}} is in {{station}}. {{name}}'],
  'say.clearedBack': [
    'Vlak {{train}} ve stanici {{station}}. Rozuměl{{ending}} {{name}}',
    'Train {{train}} is in {{station}}. Understood, {{name}}',
  ],
  'say.overdue': ['Dojel vlak {{train}} do stanice {{station}}?', 'Has train {{train}} arrived at {{station}}?'],
  'say.occupied': ['Trať obsazena. {{name}}', 'Line occupied. {{name}}'],
  'say.atTime': ['{{At}}', 'At {{time}}'],
  'say.fromTime': ['Od {{time}}', 'From {{time}}'],
  'say.fromTrain': ['Počínaje vlakem {{train}}', 'Beginning with train {{train}}'],
  'say.startTelephone': [
    '{{when}} zavádím mezi stanicemi {{a}} – {{b}}{{via}} telefonické dorozumívání{{only}}. {{name}}',
    '{{when}} I introduce telephone block between {{a}} and {{b}}{{via}}{{only}}. {{name}}',
  ],
  'say.onlyFrom': [
    ', telefonické odhlášky se dávají jen ve směru {{a}} – {{b}}',
    '; only trains from {{a}} to {{b}} are cleared back by telephone',
  ],
  'say.startClearing': [
    '{{when}} dávejte mezi stanicemi {{a}} – {{b}}{{via}} telefonické odhlášky. {{name}}',
    '{{when}} clear trains back by telephone between {{a}} and {{b}}{{via}}. {{name}}',
  ],
  'say.endTelephone': [
    '{{At}} obnovena mezi stanicemi {{a}} – {{b}}{{via}} jízda vlaků podle traťového zabezpečovacího zařízení. {{name}}',
    'At {{time}} working by the block is restored between {{a}} and {{b}}{{via}}. {{name}}',
  ],
  'say.oneWay': [
    'Od {{time}} je {{ordinal}} traťová kolej pojížděna jen ve směru {{a}} – {{b}}. {{name}}',
    'From {{time}} line track {{track}} is used only from {{a}} to {{b}}. {{name}}',
  ],
  'say.bothWays': [
    'Od {{time}} je {{ordinal}} traťová kolej mezi stanicemi {{a}} – {{b}} pojížděna obousměrně. {{name}}',
    'From {{time}} line track {{track}} between {{a}} and {{b}} is used both ways. {{name}}',
  ],
  'say.askWhole': [
    'Vjel vlak {{train}} do stanice {{station}} na {{ordinal}} kolej celý?',
    'Has train {{train}} entered track {{track}} at {{station}} complete?',
  ],
  'say.whole': [
    'Ano, vlak {{train}} ve stanici {{station}} na {{ordinal}} koleji celý.',
    'Yes, train {{train}} is complete on track {{track}} at {{station}}.',
  ],
  'say.crank': [
    'Ve stanici {{station}} přestavte výhybku číslo {{points}} nouzově ručním způsobem {{way}} a uzamkněte ji přenosným zámkem.',
    'At {{station}}, crank points {{points}} by hand {{way}} and lock them with a portable lock.',
  ],
  'say.cranked': [
    'Ve stanici {{station}} výhybka číslo {{points}} přestavena {{way}} a uzamčena přenosným zámkem. {{name}}',
    'At {{station}}, points {{points}} are set {{way}} and locked with a portable lock. {{name}}',
  ],
  'say.forTrack': ['na {{ordinal}} kolej', 'for track {{track}}'],
  'say.holdTrains': ['Zadržte vlaky! {{name}}', 'Hold all trains! {{name}}'],
  'say.handover': ['{{At}} předal: {{from}}, převzal: {{to}}', 'At {{time}} handed over: {{from}}, taken over: {{to}}'],

  'talk.both': ['{{first}} {{second}}', '{{first}} {{second}}'],
  'talk.text': ['{{text}}', '{{text}}'],
  'talk.forPosition': ['do polohy {{position}}', 'to position {{position}}'],
  'talk.sloppyOffer': ['Můžu ti poslat {{train}}?', 'Can I send you {{train}}?'],
  'talk.sloppyAcceptance': ['Jo, {{train}} můžeš poslat.', 'Sure, send {{train}}.'],
  'talk.demandWording': [
    'Hlášení o vlaku {{train}} opakujte v předepsaném znění.',
    'Repeat the message on train {{train}} in the prescribed words.',
  ],
  'talk.busy': ['(Nemám volnou kolej, asi {{minutes}} min.)', '(I have no free track, for about {{minutes}} min.)'],
  'talk.closed': ['(Trvá výluka, až do odvolání.)', '(A closure is on, until further notice.)'],
  'talk.reason': ['({{text}})', '({{text}})'],
  'talk.reasonFor': ['({{text}}; asi {{minutes}} min.)', '({{text}}; about {{minutes}} min.)'],
  'talk.invite': [
    'Překážka pominula, vlak {{train}} můžete znovu ohlásit.',
    'The obstacle is gone; you may call again about train {{train}}.',
  ],
  'talk.left': ['Vlak {{train}} odjel ze stanice {{station}} {{at}}.', 'Train {{train}} left {{station}} at {{time}}.'],
  'talk.whichTrain': ['Jaký vlak ke mně jede ze stanice {{station}}?', 'Which train is coming to me from {{station}}?'],
  'talk.held': [
    'Vlak {{train}} stojí od {{time}} u vjezdového návěstidla. {{name}}',
    'Train {{train}} has stood at the entry signal since {{time}}. {{name}}',
  ],
  'talk.notWhole': ['Ne, vlak {{train}} není celý.', 'No, train {{train}} is not complete.'],
  'talk.agreed': ['Rozuměl{{ending}} {{name}}', 'Understood, {{name}}'],
  'talk.proposeTelephone': [
    'Na {{line}} mám poruchu traťového zařízení a vlaky zadržuji. Dohodneme telefonické dorozumívání? {{name}}',
    'My block on {{line}} has failed, and I am holding trains. Shall we go over to telephone block? {{name}}',
  ],
  'talk.consentStuck': [
    'Na {{line}} nejde změnit traťový souhlas. Proti němu lze jet jen za telefonického dorozumívání. {{name}}',
    'The consent on {{line}} will not turn. A train can run against it only under telephone block. {{name}}',
  ],
  'talk.releaseTrains': [
    'Nebezpečí pominulo, vlaky můžete vypravovat. {{name}}',
    'The danger is over; you may send trains. {{name}}',
  ],
  'talk.longerStop': [
    'Vlak {{train}}, váš pobyt se prodlouží o více než pět minut.',
    'Train {{train}}, your stop will be more than five minutes longer.',
  ],
  'talk.driverUnderstands': ['Rozumím, vyrozumím obsluhu vlaku.', 'Understood, I will tell the crew.'],
  'talk.willStay': [
    'Stojím a do dalšího pokynu návěstí se nerozjedu. Cestu můžete zrušit.',
    'I am standing, and will not move until the signal clears anew. You may cancel the route.',
  ],
  'talk.maintainerComing': [
    'Rozumím, {{element}}; jedu k vám, budu tam asi za {{minutes}} min. {{name}}',
    '{{element}}: I am on my way, in about {{minutes}} min. {{name}}',
  ],
  'talk.maintainerHere': [
    'Jsem na místě a hledám příčinu: {{element}}. {{name}}',
    '{{element}}: I am on site, looking for the cause. {{name}}',
  ],
  'talk.mended': [
    'Hlášená porucha odstraněna: {{element}}. Zařízení je v pořádku. Dopravní opatření můžete zrušit. {{name}}',
    '{{element}}: the failure is mended and the equipment is in order. You may lift your measures. {{name}}',
  ],
  'talk.noFault': [
    'Poruchu jsem nezjistil: {{element}}. Zařízení je v pořádku. {{name}}',
    '{{element}}: I found no failure; the equipment is in order. {{name}}',
  ],
  'talk.controlKnows': [
    'Rozumím: {{what}} Se zpožděním vlaků počítám.',
    'Understood: {{what}} I will allow for delays.',
  ],
  'talk.byTelephone': ['Na {{element}} platí telefonické dorozumívání.', '{{element}} is under telephone block.'],
  'talk.pointsLie': [
    'Výhybka {{points}} leží v poloze {{position}}, jazyk přiléhá.',
    'Points {{points}} lie in position {{position}}, with the blade closed.',
  ],
  'talk.stoneRemoved': [
    'Ve výhybce {{points}} byl kámen, odstranil jsem ho. Obsluhu opakujte.',
    'There was a stone in points {{points}}, and I have removed it. Work them again.',
  ],
  'talk.motorDead': [
    'Ve výhybce {{points}} překážka není, nejde přestavník.',
    'Nothing obstructs points {{points}}; the motor is dead.',
  ],
  'talk.cannotCrank': [
    'Na výhybce {{points}} stojí vozidla, přestavit ji nemohu.',
    'Vehicles stand on points {{points}}, so I cannot move them.',
  ],
  'talk.unclamped': [
    'Přenosný zámek z výhybky {{points}} je sejmut. {{name}}',
    'The portable lock is off points {{points}}. {{name}}',
  ],
  'talk.handoverReady': [
    'Odevzdávka služby je sepsaná. Zkontrolujte ji v panelu Deník a podepište. {{name}}',
    'The handover is written. Check it in the Books panel, and sign. {{name}}',
  ],
  'talk.handoverMended': [
    'Máte pravdu, odevzdávku jsem opravil. {{name}}',
    'You are right; I have corrected the handover. {{name}}',
  ],
  'talk.handoverStands': [
    'Ověřil jsem to, tato položka souhlasí. {{name}}',
    'I have checked, and that item is right. {{name}}',
  ],
} as const satisfies Texts;
