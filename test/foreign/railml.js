/** Networks of our own as railML 3, built from left to right by laying track on parallel rails. */

export class Network {
  elements = [];
  relations = [];
  equipment = [];
  /** The element that each rail ends in so far. */
  rails;

  /** `isTurned` says of each new element whether its end 0 is the right one. */
  constructor(count, isTurned = () => false) {
    this.isTurned = isTurned;
    this.rails = Array.from({ length: count }, () => this.element());
  }

  element(lengthM = 300) {
    const element = { id: `ne${this.elements.length}`, lengthM, turned: this.isTurned() };
    this.elements.push(element);
    return element;
  }

  join(left, right, rightEnd = +right.turned) {
    const id = `nr${this.relations.length}`;
    this.relations.push(
      `<netRelation id="${id}" positionOnA="${+!left.turned}" positionOnB="${rightEnd}" navigability="Both"><elementA ref="${left.id}"/><elementB ref="${right.id}"/></netRelation>`,
    );
    return id;
  }

  switchOf(straight, curved, hand) {
    const other = hand === 'left' ? 'right' : 'left';
    this.equipment.push(
      `<switchIS id="sw${this.equipment.length}"><${other}Branch netRelationRef="${straight}" radius="0"/><${hand}Branch netRelationRef="${curved}" radius="300" branchingSpeed="40"/></switchIS>`,
    );
  }

  /** Returns the branch. */
  split(rail, hand) {
    const [toe, straight, branch] = [this.rails[rail], this.element(), this.element(80)];
    this.switchOf(this.join(toe, straight), this.join(toe, branch), hand);
    this.rails[rail] = straight;
    return branch;
  }

  merge(branch, rail, hand) {
    const toe = this.element();
    this.switchOf(this.join(this.rails[rail], toe), this.join(branch, toe), hand);
    this.rails[rail] = toe;
  }

  /** Two rails change places, with none, one or two curves between them. */
  cross(a, b, curves) {
    const [inA, inB, outA, outB] = [this.rails[a], this.rails[b], this.element(), this.element()];
    const branches = [
      ...[this.join(inA, outB), this.join(inB, outA)].map((id) => `<straightBranch netRelationRef="${id}"/>`),
      ...[
        [inA, outA],
        [inB, outB],
      ]
        .slice(0, curves)
        .map(([from, to]) => `<turningBranch netRelationRef="${this.join(from, to)}"/>`),
    ];
    this.relations.push(
      `<netRelation id="nr${this.relations.length}" positionOnA="${+!inA.turned}" positionOnB="${+!inB.turned}" navigability="None"><elementA ref="${inA.id}"/><elementB ref="${inB.id}"/></netRelation>`,
    );
    this.equipment.push(`<switchIS id="sw${this.equipment.length}">${branches.join('')}</switchIS>`);
    [this.rails[a], this.rails[b]] = [outA, outB];
  }

  signal(element, name, facing, share = 0.5) {
    const direction = (facing === 'right') === element.turned ? 'reverse' : 'normal';
    this.equipment.push(
      `<signalIS id="sig${this.equipment.length}"><name name="${name}"/><spotLocation netElementRef="${element.id}" applicationDirection="${direction}" intrinsicCoord="${element.turned ? 1 - share : share}"/></signalIS>`,
    );
    return `sig${this.equipment.length - 1}`;
  }

  route(entry, exit) {
    this.equipment.push(
      `<route id="${entry}-${exit}"><routeEntry><refersTo ref="${entry}"/></routeEntry><routeExit><refersTo ref="${exit}"/></routeExit></route>`,
    );
  }

  file() {
    const elements = this.elements.map(({ id, lengthM }) => `<netElement id="${id}" length="${lengthM}"/>`);
    const body = [...elements, ...this.relations, ...this.equipment].join('\n');
    return {
      name: 'Síť.railml',
      content: `<railML xmlns="https://www.railml.org/schemas/3.1" version="3.1">${body}</railML>`,
    };
  }
}
