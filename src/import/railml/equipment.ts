/** What stands on the edges of a railML network, and what each of its junctions is. */
import { childOf, childrenOf, descendantsOf, tagOf, type XmlElement } from '../../files/xml';
import type { Direction } from '../../station/model';
import { clamp, cleanName, decimal, groupBy } from '../imported';
import type { Edge, Junction, Way } from './network';

export interface Spot {
  element: XmlElement;
  tag: string;
  /** From the left end of its edge. */
  atM: number;
  facing: Direction;
}

const TAGS = ['signalIS', 'trainDetectionElement', 'derailerIS', 'levelCrossingIS', 'border', 'platform'];

export const nameIn = (element: XmlElement | undefined, fallback = ''): string =>
  cleanName(childOf(element, 'name')?.attributes.name, cleanName(element?.attributes.id, fallback));

export function spotsOf(root: XmlElement, edges: Edge[]): Map<Edge, Spot[]> {
  const byId = groupBy(edges, ({ id }) => id);
  const spots = new Map<Edge, Spot[]>(edges.map((edge) => [edge, []]));
  for (const tag of TAGS) {
    for (const element of descendantsOf(root, tag)) {
      const locations = [...childrenOf(element, 'spotLocation'), ...descendantsOf(element, 'associatedNetElement')];
      const known = locations.filter(({ attributes }) => byId.has(attributes.netElementRef ?? ''));
      for (const { attributes } of tag === 'levelCrossingIS' ? known : known.slice(0, 1)) {
        const own = byId.get(attributes.netElementRef ?? '') ?? [];
        const byPosition = (decimal(attributes.pos) ?? NaN) / own.reduce((sum, { lengthM }) => sum + lengthM, 0);
        const share = clamp(decimal(attributes.intrinsicCoord) ?? (Number.isNaN(byPosition) ? 0.5 : byPosition), 0, 1);
        const edge = own.find(({ span }) => (share - span.left) * (share - span.right) <= 0);
        if (!edge) continue;
        const { left, right } = edge.span;
        const facing = (attributes.applicationDirection === 'reverse') === left < right ? 'left' : 'right';
        spots.get(edge)?.push({ element, tag, atM: ((share - left) / (right - left)) * edge.lengthM, facing });
      }
    }
  }
  for (const own of spots.values()) own.sort((a, b) => a.atM - b.atM);
  return spots;
}

export interface Fork {
  element?: XmlElement;
  straight: Way | undefined;
  /** -1 for a branch that leaves upwards. */
  turns: Map<Edge, number>;
  speedKmh?: number;
}

/** The straight leg is the one without a radius; `continueCourse` often contradicts it. */
export function forksOf(root: XmlElement, junctions: Set<Junction>): Map<Junction, Fork> {
  const branches = new Map<string, XmlElement>();
  const owners = new Map<string, XmlElement>();
  for (const element of [...descendantsOf(root, 'switchIS'), ...descendantsOf(root, 'crossing')]) {
    for (const branch of childrenOf(element)) {
      const id = branch.attributes.netRelationRef ?? branch.attributes.ref ?? '';
      branches.set(id, branch);
      owners.set(id, element);
    }
  }
  const bendOf = ({ id }: Way) => {
    const [branch, owner] = [branches.get(id), owners.get(id)];
    if (!branch) return 1;
    const radius = decimal(branch.attributes.radius);
    if (tagOf(branch) === 'turningBranch') return 2;
    if (radius !== undefined) return radius === 0 ? 0 : 1 / Math.abs(radius);
    return (
      +(
        tagOf(branch) === `${owner?.attributes.branchCourse ?? ''}Branch` ||
        tagOf(branch) === `${owner?.attributes.continueCourse === 'left' ? 'right' : 'left'}Branch`
      ) / 2
    );
  };
  const forkOf = ({ ways, edges }: Junction): Fork => {
    const [straight, ...others] = ways.toSorted((a, b) => bendOf(a) - bendOf(b));
    const curve = others.map(({ id }) => branches.get(id)).findLast((branch) => branch !== undefined);
    // Seen from the toe: with the legs to the right, the left one is the upper.
    const first = (curve && tagOf(curve) === 'leftBranch') === edges.right.length > 1 ? -1 : 1;
    const turning = [...edges.left, ...edges.right].filter(
      (edge) => edge !== straight?.left && edge !== straight?.right,
    );
    return {
      element: ways.map(({ id }) => owners.get(id)).find((owner) => owner !== undefined),
      straight,
      turns: new Map(turning.map((edge, index) => [edge, index % 2 === 0 ? first : -first])),
      speedKmh: decimal(curve?.attributes.branchingSpeed),
    };
  };
  return new Map([...junctions].map((junction) => [junction, forkOf(junction)]));
}
