// The grammar and unit symbols of UCUM, https://ucum.org/ucum (© Regenstrief Institute).

export const UCUM = 'http://unitsofmeasure.org';

const words = (list: string) => new Set(list.trim().split(/\s+/));

const PREFIXES: Record<string, number> = {
  ...{ Y: 1e24, Z: 1e21, E: 1e18, P: 1e15, T: 1e12, G: 1e9, M: 1e6, k: 1e3, h: 100, da: 10 },
  ...{ d: 0.1, c: 0.01, m: 1e-3, u: 1e-6, n: 1e-9, p: 1e-12, f: 1e-15, a: 1e-18, z: 1e-21 },
  ...{ y: 1e-24, Ki: 2 ** 10, Mi: 2 ** 20, Gi: 2 ** 30, Ti: 2 ** 40 },
};
const METRIC = words(`
  m s g rad K C cd mol sr Hz N Pa J W A V F Ohm S Wb Cel T H lm lx Bq Gy Sv l L ar t bar u pc [c]
  [h] [k] [eps_0] [mu_0] [e] eV [m_e] [m_p] [G] [g] [ly] gf Ky Gal dyn erg P Bi St Mx G Oe Gb sb
  Lmb ph Ci R RAD REM cal_[15] cal_[20] cal_m cal_IT cal_th cal tex m[H2O] m[Hg] eq osm g% kat U
  [iU] [IU] Np B B[SPL] B[V] B[mV] B[uV] B[10.nV] B[W] B[kW] st mho bit By Bd`);
const OTHER = words(`
  10* 10^ [pi] % [ppth] [ppm] [ppb] [pptr] deg gon ' '' min h d a_t a_j a_g a wk mo_s mo_j mo_g mo
  AU Torr atm [in_i] [ft_i] [yd_i] [mi_i] [fth_i] [nmi_i] [kn_i] [sin_i] [sft_i] [syd_i] [cin_i]
  [cft_i] [cyd_i] [bf_i] [cr_i] [mil_i] [cml_i] [hd_i] [ft_us] [yd_us] [in_us] [rd_us] [ch_us]
  [lk_us] [rch_us] [rlk_us] [fth_us] [fur_us] [mi_us] [acr_us] [srd_us] [smi_us] [sct] [twp]
  [mil_us] [in_br] [ft_br] [rd_br] [ch_br] [lk_br] [fth_br] [pc_br] [yd_br] [mi_br] [nmi_br]
  [kn_br] [acr_br] [gal_us] [bbl_us] [qt_us] [pt_us] [gil_us] [foz_us] [fdr_us] [min_us] [crd_us]
  [bu_us] [gal_wi] [pk_us] [dqt_us] [dpt_us] [tbs_us] [tsp_us] [cup_us] [foz_m] [cup_m] [tsp_m]
  [tbs_m] [gal_br] [pk_br] [bu_br] [qt_br] [pt_br] [gil_br] [foz_br] [fdr_br] [min_br] [gr]
  [lb_av] [lbf_av] [oz_av] [dr_av] [scwt_av] [lcwt_av] [ston_av] [lton_av] [stone_av] [pwt_tr]
  [oz_tr] [lb_tr] [sc_ap] [dr_ap] [oz_ap] [lb_ap] [oz_m] [lne] [pnt] [pca] [pnt_pr] [pca_pr]
  [pied] [pouce] [ligne] [didot] [cicero] [degF] [degR] [degRe] [Cal] [Btu_39] [Btu_59] [Btu_60]
  [Btu_m] [Btu_IT] [Btu_th] [Btu] [HP] [den] [in_i'H2O] [in_i'Hg] [PRU] [wood'U] [diop] [p'diop]
  %[slope] [mesh_i] [Ch] [drp] [hnsf'U] [MET] [hp'_X] [hp'_C] [hp'_M] [hp'_Q] [hp_X] [hp_C] [hp_M]
  [hp_Q] [kp_X] [kp_C] [kp_M] [kp_Q] [pH] [S] [HPF] [LPF] [arb'U] [USP'U] [GPL'U] [MPL'U] [APL'U]
  [beth'U] [anti'Xa'U] [todd'U] [dye'U] [smgy'U] [bdsk'U] [ka'U] [knk'U] [mclg'U] [tb'U] [CCID_50]
  [TCID_50] [EID_50] [PFU] [FFU] [CFU] [IR] [BAU] [AU] [Amb'a'1'U] [PNU] [Lf] [D'ag'U] [FEU] [ELU]
  [EU] Ao b att [psi] circ sph [car_m] [car_Au] [smoot] [m/s2/Hz^(1/2)] bit_s`);

const DAY = 86400;
/** Units outside the metric system that limits are commonly stated in. */
const MULTIPLES: Record<string, [number, string]> = {
  ...{ min: [60, 's'], h: [3600, 's'], d: [DAY, 's'], wk: [7 * DAY, 's'], L: [1, 'l'] },
  ...{ mo: [30.4375 * DAY, 's'], a: [365.25 * DAY, 's'], '[in_i]': [0.0254, 'm'] },
  ...{ '[ft_i]': [0.3048, 'm'], '[lb_av]': [453.59237, 'g'], '[oz_av]': [28.349523125, 'g'] },
};

function splitPrefix(symbol: string): [number, string] | undefined {
  if (METRIC.has(symbol) || OTHER.has(symbol)) return [1, symbol];
  const length = [1, 2].find(
    (at) => Object.hasOwn(PREFIXES, symbol.slice(0, at)) && METRIC.has(symbol.slice(at)),
  );
  return length ? [PREFIXES[symbol.slice(0, length)], symbol.slice(length)] : undefined;
}

const TOKEN = /\{[!-z|~]*\}|[./()]|(?:\[[^\]]*\]|[^./(){[])+/y;

export function isUcumUnit(code: string): boolean {
  if (splitPrefix(code[0] === '/' ? code.slice(1) : code)) return true;
  // Each component becomes `u` and each annotation `a`, which leaves a grammar of six letters.
  let shape = '';
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < code.length;) {
    const token = TOKEN.exec(code)?.[0];
    if (!token || shape.length > 200) return false;
    if (token[0] === '{') shape += 'a';
    else if ('./()'.includes(token)) shape += token;
    else if (/^\d+$/.test(token) || splitPrefix(token.replace(/[+-]?\d{1,9}$/, ''))) shape += 'u';
    else return false;
  }
  const TERM = /\((?:ua?|a)(?:[./](?:ua?|a))*\)/g;
  for (let before; before !== shape;) [before, shape] = [shape, shape.replace(TERM, 'u')];
  return /^\/?(?:ua?|a)(?:[./](?:ua?|a))*$/.test(shape);
}

function inBaseUnit(code: string): [number, string] | undefined {
  const [factor, atom] = splitPrefix(code) ?? [];
  if (!factor || !atom) return undefined;
  const [multiple, base] = MULTIPLES[atom] ?? [1, atom];
  return [factor * multiple, base];
}

/** A value in another unit. Undefined unless both are simple multiples of one base unit. */
export function convertUnit(value: number, from: string, to: string): number | undefined {
  if (from === to) return value;
  const [source, target] = [inBaseUnit(from), inBaseUnit(to)];
  if (!source || source[1] !== target?.[1]) return undefined;
  return Number(((value * source[0]) / target[0]).toPrecision(15));
}
