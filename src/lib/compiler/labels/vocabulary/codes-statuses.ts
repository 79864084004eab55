// Model-translated. For any of FHIR's statuses and intents that no other table has.
export const STATUS_CODES = `
active | | Platí | Aktiv | Actif
inactive | | Neplatí | Inaktiv | Inactif
current | | Platný | Aktuell | Actuel
superseded | | Nahrazený | Ersetzt | Remplacé
entered-in-error | Entered in error | Zapsáno omylem | Irrtümlich erfasst | Saisi par erreur
unknown | | Neznámo | Unbekannt | Inconnu
draft | | Rozpracováno | Entwurf | Brouillon
proposed proposal | | Návrh | Vorschlag | Proposition
planned intended plan | | Plánováno | Geplant | Prévu
scheduled | | Naplánováno na termín | Terminiert | Programmé
requested | | Vyžádáno | Angefordert | Demandé
received | | Přijato | Erhalten | Reçu
accepted | | Převzato | Angenommen | Accepté
rejected declined | | Odmítnuto | Abgelehnt | Refusé
ready | | Připraveno | Bereit | Prêt
preparation | | Připravuje se | In Vorbereitung | En préparation
not-started | | Nezahájeno | Nicht begonnen | Non commencé
in-progress | In progress | Probíhá | Läuft | En cours
on-hold suspended | | Přerušeno | Pausiert | Suspendu
stopped | | Předčasně ukončeno | Abgebrochen | Arrêté
not-done | Not done | Neprovedeno | Nicht durchgeführt | Non réalisé
cancelled revoked | | Zrušeno | Storniert | Annulé
failed | | Nezdařilo se | Fehlgeschlagen | Échoué
completed complete | | Dokončeno | Abgeschlossen | Terminé
finished | | Ukončeno | Beendet | Terminé
arrived | | Pacient přítomen | Eingetroffen | Arrivé
triaged | | Po třídění | Triagiert | Trié
onleave | | Na propustce | Beurlaubt | En permission
reserved | | Rezervováno | Reserviert | Réservé
registered | | Založeno | Erfasst | Enregistré
partial | | Částečné | Teilweise | Partiel
preliminary | | Předběžné | Vorläufig | Provisoire
final | | Konečné | Endgültig | Définitif
amended appended | | Doplněno | Ergänzt | Complété
corrected | | Opraveno | Korrigiert | Corrigé
available | | K dispozici | Verfügbar | Disponible
unavailable | | Není k dispozici | Nicht verfügbar | Indisponible
unsatisfactory | | Nevyhovující | Ungenügend | Non conforme
health-unknown | | Zdravotní stav neznámý | Gesundheit unbekannt | État de santé inconnu
due | | Má se podat | Fällig | À faire
overdue | | Po termínu | Überfällig | En retard
immune | | Imunní | Immun | Immunisé
contraindicated | | Kontraindikováno | Kontraindiziert | Contre-indiqué
directive | | Pokyn | Weisung | Directive
order | | Ordinace | Verordnung | Prescription
original-order | | Původní ordinace | Ursprüngliche Verordnung | Prescription initiale
reflex-order | | Navazující ordinace | Folgeverordnung | Prescription consécutive
filler-order | | Ordinace zpracovatele | Verordnung der ausführenden Stelle | Prescription de l’exécutant
instance-order | | Jednotlivé podání | Einzelverordnung | Prescription unitaire
option | | Jedna z možností | Option | Option
`;
