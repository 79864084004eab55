import type { Delivery } from '../../storage/records.ts';
import type { Text } from '../../model/text.ts';

export const DELIVERY = {
  waiting: {
    en: 'Waiting to be sent',
    cs: 'Čeká na odeslání',
    de: 'Wartet auf Versand',
    fr: 'En attente d’envoi',
  },
  delivered: { en: 'Delivered', cs: 'Doručeno', de: 'Zugestellt', fr: 'Transmis' },
  refused: { en: 'Refused', cs: 'Odmítnuto', de: 'Abgelehnt', fr: 'Refusé' },
  kept: { en: 'Not sent', cs: 'Neodesláno', de: 'Nicht gesendet', fr: 'Non envoyé' },
  replaced: { en: 'Replaced', cs: 'Nahrazeno opravou', de: 'Ersetzt', fr: 'Remplacé' },
  correction: { en: 'Correction', cs: 'Oprava', de: 'Korrektur', fr: 'Correction' },
  sendNow: { en: 'Send now', cs: 'Odeslat nyní', de: 'Jetzt senden', fr: 'Envoyer' },
  signIn: { en: 'Sign in', cs: 'Přihlásit se', de: 'Anmelden', fr: 'Se connecter' },
  correct: {
    en: 'Write a correction',
    cs: 'Napsat opravu',
    de: 'Korrektur verfassen',
    fr: 'Rédiger une correction',
  },
  openNewer: {
    en: 'Open the correction',
    cs: 'Otevřít opravu',
    de: 'Korrektur öffnen',
    fr: 'Ouvrir la correction',
  },
  openOlder: {
    en: 'Open the earlier version',
    cs: 'Otevřít předchozí verzi',
    de: 'Frühere Version öffnen',
    fr: 'Ouvrir la version précédente',
  },
} satisfies Record<string, Text>;

const WHY = {
  noServer: {
    en: 'No server is set, so it stays on this device. Name one in Settings.',
    cs: 'Není nastaven server, dokument proto zůstává v tomto zařízení. Zadejte jej v Nastavení.',
    de: 'Es ist kein Server eingestellt; das Dokument bleibt auf diesem Gerät.',
    fr: 'Aucun serveur n’est défini ; le document reste sur cet appareil.',
  },
  test: {
    en: 'Test data is sent only if you ask.',
    cs: 'Testovací data se odešlou jen na vyžádání.',
    de: 'Testdaten werden nur auf Wunsch gesendet.',
    fr: 'Les données de test ne sont envoyées que sur demande.',
  },
  unreachable: {
    en: 'The server can’t be reached. It will be sent when the connection returns.',
    cs: 'Server není dostupný. Dokument se odešle, až se spojení obnoví.',
    de: 'Der Server ist nicht erreichbar. Der Versand folgt, sobald die Verbindung steht.',
    fr: 'Le serveur est injoignable. L’envoi reprendra dès le retour de la connexion.',
  },
  signIn: {
    en: 'Sign in to send it.',
    cs: 'Pro odeslání se přihlaste.',
    de: 'Zum Senden bitte anmelden.',
    fr: 'Connectez-vous pour l’envoyer.',
  },
  busy: {
    en: 'The server is busy or out of order ({status}). It will be tried again.',
    cs: 'Server je přetížen nebo má poruchu ({status}). Odeslání se zopakuje.',
    de: 'Der Server ist ausgelastet oder gestört ({status}). Es folgt ein neuer Versuch.',
    fr: 'Le serveur est occupé ou en panne ({status}). Un nouvel essai suivra.',
  },
  forbidden: {
    en: 'The server does not let this account store documents. The document is kept here.',
    cs: 'Server tomuto účtu nedovoluje ukládat dokumenty. Dokument zůstává zde.',
    de: 'Der Server erlaubt diesem Konto keine Ablage. Das Dokument bleibt hier.',
    fr: 'Le serveur n’autorise pas ce compte à déposer. Le document reste ici.',
  },
  tooLarge: {
    en: 'The document is too large for the server. It is kept here.',
    cs: 'Dokument je pro server příliš velký. Zůstává zde.',
    de: 'Das Dokument ist für den Server zu gross. Es bleibt hier.',
    fr: 'Le document est trop volumineux pour le serveur. Il reste ici.',
  },
  refused: {
    en: 'The server did not accept it ({status}). The document is kept here.',
    cs: 'Server dokument nepřijal ({status}). Dokument zůstává zde.',
    de: 'Der Server hat es nicht angenommen ({status}). Das Dokument bleibt hier.',
    fr: 'Le serveur ne l’a pas accepté ({status}). Le document reste ici.',
  },
} satisfies Record<string, Text>;

/** What holds a document up, if anything is known to. */
export function whyNot({ state, status }: Delivery, hasServer: boolean): Text | undefined {
  if (state === 'delivered') return undefined;
  if (state === 'kept') return WHY.test;
  if (state === 'refused')
    return { 403: WHY.forbidden, 413: WHY.tooLarge }[status ?? 0] ?? WHY.refused;
  if (!hasServer) return WHY.noServer;
  return status === undefined
    ? undefined
    : ({ 0: WHY.unreachable, 401: WHY.signIn }[status] ?? WHY.busy);
}
