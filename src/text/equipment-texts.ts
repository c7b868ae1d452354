import type { Texts } from './texts';

/** Lineside aspects, local panels, key locks, VNPN, block posts and the catenary. */
export const equipmentTexts = {
  'kind.device': ['zařízení', 'device'],
  'kind.panel': ['pomocné stavědlo', 'local panel'],
  'kind.keyLock': ['elektromagnetický zámek', 'key lock'],
  'kind.vnpn': ['výstraha při nedovoleném projetí návěstidla', 'warning of a signal passed at stop'],
  'cmd.PST>': ['Souhlas k obsluze pomocného stavědla', 'Consent to work the local panel'],
  'cmd.PST<': ['Zrušení souhlasu, dokud není převzat', 'Withdraw the consent before it is taken'],
  'cmd.NPST': ['Nouzové převzetí pomocného stavědla', 'Take the local panel back in emergency'],
  'cmd.HOUK>': ['Houkačkou přivolat posunovače', 'Call the shunter by the horn'],
  'cmd.HOUK<': ['Vypnutí houkačky', 'Silence the horn'],
  'cmd.UK': ['Uvolnění klíče', 'Release the key'],
  'cmd.ZUK': ['Zrušení uvolnění klíče', 'Withdraw the release of the key'],
  'cmd.VNPN': ['Potvrzení výstrahy VNPN', 'Acknowledge the VNPN alarm'],
  'cmd.VNPN>': ['Výluka VNPN', 'Switch VNPN out'],
  'cmd.VNPN<': ['Konec výluky VNPN', 'Switch VNPN back in'],
  'cmd.PNH': ['Přivolávací návěst na oddílovém návěstidle hradla', 'Call-on at the block post'],
  'cmd.endLocalWork': ['Ukončete místní obsluhu', 'End the local working'],
  'cmd.catenaryReady': ['Podmínky pro vypnutí jsou splněny', 'Ready for the current to go off'],
  'cmd.openCatenary': ['Zahájit napěťovou výluku', 'Open the catenary closure'],
  'cmd.closeCatenary': ['Ukončit napěťovou výluku', 'Close the catenary closure'],
  'cmd.haul': ['Vyžádat dieselovou lokomotivu', 'Ask for a diesel'],

  'obstacle.deviceFailed': ['{{element}} má poruchu', '{{element}} has failed'],
  'obstacle.panelOut': ['{{element}} je předáno na místní obsluhu', '{{element}} is handed over for local working'],
  'obstacle.keyOut': ['Klíč zámku {{element}} je uvolněn', 'The key of {{element}} is released'],
  'obstacle.keyLocked': [
    '{{element}} se přestavuje ručně, s klíčem z {{detail}}',
    '{{element}} is thrown by hand, with the key of {{detail}}',
  ],
  'obstacle.deviceTaken': ['{{element}} už převzal posunovač', 'The shunter has already taken {{element}}'],
  'obstacle.shuntingMayGoOn': [
    'V obvodu {{element}} se může stále posunovat',
    'Shunting may still be going on at {{element}}',
  ],
  'obstacle.passedAtStop': [
    'Vozidlo projelo návěstidlo {{element}} na Stůj',
    'A vehicle has passed {{element}} at stop',
  ],
  'obstacle.vnpnOut': [
    'Ve stanici {{element}} nic nezastaví vozidlo, které projede návěstidlo',
    'Nothing at {{element}} will stop a vehicle that passes a signal',
  ],
  'obstacle.postOfNeighbour': [
    'Přivolávací návěst na {{element}} dává přední stanice',
    'The station ahead gives call-on at {{element}}',
  ],
  'obstacle.flankOccupied': [
    'Úsek {{element}} před boční ochranou je obsazen',
    '{{element}}, short of the flank protection, is occupied',
  ],
  'obstacle.catenaryOutOfTurn': [
    'Tento krok napěťové výluky na {{element}} teď není na řadě',
    'That step of a catenary closure on {{element}} is not due now',
  ],
  'message.deviceFailed': ['{{element}} - Porucha.', '{{element}} - Failure.'],
  'message.passedAtStop': ['{{element}} - Nedovolené projetí návěstidla.', '{{element}} - Signal passed at stop.'],

  'faultBook.remedy.device': ['Zařízení opraveno a přezkoušeno.', 'The device has been mended and tested.'],
  'device.failed': ['porucha', 'failed'],
  'device.panel.held': ['ústřední obsluha', 'worked from the desk'],
  'device.panel.offered': ['souhlas udělen, nepřevzat', 'offered, not yet taken'],
  'device.panel.taken': ['místní obsluha', 'worked locally'],
  'device.keyLock.held': ['klíč držen', 'key held'],
  'device.keyLock.offered': ['klíč uvolněn', 'key released'],
  'device.keyLock.taken': ['klíč vyjmut', 'key taken out'],
  'device.vnpn.in': ['v činnosti', 'working'],
  'device.vnpn.out': ['výluka', 'switched out'],
  'device.works': ['Ovládá', 'Works'],
  'why.deviceHeld': ['Nyní nelze předat, protože:', 'It cannot be handed over now, because:'],

  'field.throwLocally': ['Přestavit na místě', 'Throw on the spot'],
  'field.deviceFailure': ['Porucha zařízení', 'The device fails'],
  'field.requestCatenary': ['Žádost o napěťovou výluku', 'Ask for a catenary closure'],
  'field.catenaryFailure': ['Výpadek trakčního napětí', 'The catenary goes dead'],
  'field.catenaryWorkDone': ['Práce na trakčním vedení skončily', 'The catenary work is done'],
  'incident.deadWire': [
    'Vlak {{train}} vjel se zdviženým sběračem pod vypnuté trakční vedení na {{element}}',
    'Train {{train}} ran under the dead wire on {{element}} with its pantograph up',
  ],
  'wait.blockPost': [
    'Stojím u oddílového návěstidla hradla {{element}} s návěstí Stůj.',
    'I am standing at block post {{element}}, which shows stop.',
  ],
  'wait.noPower': [
    'Stojím na {{element}} pod vedením bez napětí a nerozjedu se.',
    'I am standing on {{element}} under a dead wire, and cannot move.',
  ],

  'party.shunter': ['Vedoucí posunové čety', 'Shunter'],
  'party.power': ['Elektrodispečer', 'Power dispatcher'],
  'party.works': ['Vedoucí výlukových prací', 'Works manager'],
  'radio.taken.panel': [
    'Převzal jsem obsluhu {{element}}, posunujeme.',
    'I have taken {{element}}, and we are shunting.',
  ],
  'radio.taken.key': [
    'Mám klíč z {{element}}, výhybky odemykám a přestavuji.',
    'I have the key of {{element}}, and am unlocking and throwing the points.',
  ],
  'radio.givenBack.panel': [
    'Posun skončil, obsluhu {{element}} vracím.',
    'Shunting is over, and I have given {{element}} back.',
  ],
  'radio.givenBack.key': [
    'Výhybky jsou uzamčeny v základní poloze, klíč je v {{element}}.',
    'The points are locked normal, and the key is in {{element}}.',
  ],
  'radio.cannotGiveBack': [
    '{{element}} vrátit nemohu: {{cause}}. Posun jsem zastavil.',
    'I cannot give {{element}} back: {{cause}}. I have stopped the shunting.',
  ],
  'radio.hindrance.failed': ['{{element}} má poruchu', '{{element}} has failed'],
  'radio.hindrance.occupied': ['na {{element}} stojí vozidla', 'section {{element}} is occupied'],
  'radio.hindrance.locked': ['výhybka {{element}} je pod závěrem', 'points {{element}} are locked'],
  'radio.hornAnswered': [
    'Slyšel jsem houkačku u {{element}}. Co potřebujete?',
    'I heard the horn at {{element}}. What do you need?',
  ],
  'radio.catenary.requested': [
    'Žádám o zahájení napěťové výluky na {{element}}. Zajistěte stažení sběračů a ohlaste to elektrodispečerovi.',
    'Please start the catenary closure over {{element}}. Have pantographs lowered, and tell the power dispatcher.',
  ],
  'radio.catenary.consented': [
    'Souhlasím se zahájením napěťové výluky na {{element}}.',
    'I consent to the catenary closure over {{element}}.',
  ],
  'radio.catenary.off': ['Trakční vedení na {{element}} je vypnuto.', 'The current over {{element}} is off.'],
  'radio.catenary.failed': [
    'Trakční vedení na {{element}} je nepředpokládaně bez napětí. Zpravte strojvedoucí elektrických vlaků rozkazem.',
    'The wire over {{element}} has gone dead without warning. Tell the drivers of electric trains by order.',
  ],
  'radio.catenary.on': [
    'Trakční vedení na {{element}} je zapnuto, provozuschopnost je zapsána. Souhlasím s ukončením výluky.',
    'The current over {{element}} is on, and the track is signed fit. I consent to ending the closure.',
  ],
  'radio.dieselComing': [
    'Pro vlak {{train}} posílám dieselovou lokomotivu, bude tam za čtyři minuty.',
    'A diesel is on its way to train {{train}}, and will be there in four minutes.',
  ],

  'indication.title': ['Návěst u trati', 'Lineside aspect'],
  'indication.show': [
    'Ukazovat u návěstidla pod ukazatelem, co svítí u trati',
    'Show what the signal under the pointer shows by the track',
  ],
  'indication.next': ['{{element}} za {{distanceM}} m', '{{element}} in {{distanceM}} m'],
  'indication.stop': ['Stůj', 'Stop'],
  'indication.dark': ['Nesvítí', 'Unlit'],
  'indication.callOn': ['Přivolávací návěst', 'Call-on'],
  'indication.onSight': ['Jízda podle rozhledových poměrů', 'Proceed on sight'],
  'indication.shunt': ['Posun dovolen', 'Shunting allowed'],
  'indication.noShunting': ['Posun zakázán', 'No shunting'],
  'indication.markerPassable': ['Jízda vlaku dovolena', 'The train may pass'],
  'indication.clear': ['Volno', 'Clear'],
  'indication.caution': ['Výstraha', 'Caution'],
  'indication.expect': ['Očekávejte rychlost {{speedKmh}} km/h', 'Expect {{speedKmh}} km/h'],
  'indication.and.clear': ['volno', 'clear'],
  'indication.and.caution': ['výstraha', 'caution'],
  'indication.and.expect': ['očekávejte rychlost {{speedKmh}} km/h', 'expect {{speedKmh}} km/h'],
  'indication.speedAnd': ['Rychlost {{speedKmh}} km/h a {{name}}', '{{speedKmh}} km/h and {{name}}'],
  'indication.repeated': ['Opakování návěsti {{name}}', 'Repeated {{name}}'],
  'indication.speedAndRepeated': [
    'Rychlost {{speedKmh}} km/h a opakování návěsti {{name}}',
    '{{speedKmh}} km/h and repeated {{name}}',
  ],

  'station.twoDevices': ['{{name}} už ovládá {{other}}.', '{{other}} already works {{name}}.'],
  'station.panelSignal': ['návěstidlo {{name}} neplatí pro posun.', 'signal {{name}} is not valid for shunting.'],
  'station.panelLacksPoints': [
    'od jeho návěstidel se jezdí přes výhybku {{name}}, kterou neovládá.',
    'its signals lead over points {{name}}, which it does not work.',
  ],
  'station.postSections': [
    'trať s hradlem má nejvýše dva oddíly.',
    'a line with a block post has two sections at most.',
  ],

  'finding.vnpnIn': [
    'Vlak {{train}} dostal rozkaz k jízdě kolem {{element}}, a VNPN zůstala v činnosti.',
    'Train {{train}} was ordered past {{element}} with VNPN still switched in.',
  ],
  'advice.vnpnIn': [
    'Nejprve zaveďte výluku VNPN, jinak vlak zastaví.',
    'Switch VNPN out first, or it will stop the train.',
  ],
  'finding.vnpnLeftOut': [
    'Výluka VNPN ve stanici {{element}} nebyla ukončena.',
    'VNPN at {{element}} was left switched out.',
  ],
  'advice.vnpnLeftOut': [
    'Po jízdě kolem návěstidla výluku ukončete povelem VNPN<.',
    'Once the movement has passed, give VNPN<.',
  ],
  'finding.panelSnatched': [
    '{{element}} bylo nouzově převzato, ačkoli je posunovač mohl vrátit.',
    '{{element}} was taken in emergency although the shunter could have given it back.',
  ],
  'advice.panelSnatched': [
    'Přivolejte posunovače houkačkou a nechte ho posun ukončit.',
    'Call the shunter by the horn, and have the shunting ended.',
  ],
  'finding.pantographUp': [
    'Vlak {{train}} na {{element}} nedostal příkaz stáhnout sběrače.',
    'Train {{train}} on {{element}} was not told to lower its pantographs.',
  ],
  'advice.pantographUp': [
    'Než ohlásíte splnění podmínek, odvezte vlak nebo mu dejte rozkaz 58.',
    'Before reporting ready, get the train away or give it order 58.',
  ],
  'finding.electricUnwarned': [
    'Elektrický vlak {{train}} dostal cestu pod vypnuté vedení na {{element}} bez zpravení.',
    'Electric train {{train}} was routed under the dead wire on {{element}} unwarned.',
  ],
  'advice.electricUnwarned': [
    'Dejte mu nejprve rozkaz 58, nebo jej veďte po jiné koleji.',
    'Give it order 58 first, or route it over another track.',
  ],
} as const satisfies Texts;
