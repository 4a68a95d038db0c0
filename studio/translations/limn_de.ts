<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker or therapist has checked it. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>HomeMarks</name>
    <message>
        <source>%1 cm</source>
        <translation>%1 cm</translation>
    </message>
</context>
<context>
    <name>content</name>
    <message>
        <source>0 removes shadows, 1 keeps their depth, and more deepens them.</source>
        <translation>0 entfernt Schatten, 1 behält ihre Tiefe, mehr vertieft sie.</translation>
    </message>
    <message>
        <source>1 gives each object its own level instead, from its angle to the point of interest.</source>
        <translation>Bei 1 erhält jedes Objekt eine eigene Stufe, je nach seinem Winkel zum Mittelpunkt des Interesses.</translation>
    </message>
    <message>
        <source>1 hides the part&apos;s own colours.</source>
        <translation>1 verdeckt die eigenen Farben des Bereichs.</translation>
    </message>
    <message>
        <source>1 hides the part&apos;s own colours; 0 only multiplies them by the grain.</source>
        <translation>1 verdeckt die eigenen Farben des Bereichs; 0 legt nur die Körnung darüber.</translation>
    </message>
    <message>
        <source>1 hides the part&apos;s own colours; less fades them toward this one.</source>
        <translation>1 verdeckt die eigenen Farben des Bereichs; weniger gleicht sie dieser Farbe an.</translation>
    </message>
    <message>
        <source>1 is black.</source>
        <translation>1 ist Schwarz.</translation>
    </message>
    <message>
        <source>1 is sharp; 2 and 3 are a 5x5 Kuwahara filter once and twice; 4 and 5 are a 9x9.</source>
        <translation>1 ist scharf; 2 und 3 wenden einen 5x5-Kuwahara-Filter ein- und zweimal an; 4 und 5 einen 9x9-Filter.</translation>
    </message>
    <message>
        <source>1 leaves contrast as it is.</source>
        <translation>1 lässt den Kontrast unverändert.</translation>
    </message>
    <message>
        <source>1 leaves saturation as it is.</source>
        <translation>1 lässt die Sättigung unverändert.</translation>
    </message>
    <message>
        <source>A bright, steady halo around the current target.</source>
        <translation>Ein heller, ruhiger Lichtkranz um das aktuelle Ziel.</translation>
    </message>
    <message>
        <source>A dark board with traces of chalk, fixed to surfaces.</source>
        <translation>Eine dunkle Tafel mit Kreidespuren, die an den Oberflächen haftet.</translation>
    </message>
    <message>
        <source>A printer&apos;s dots fixed to surfaces, larger where it is darker.</source>
        <translation>Druckpunkte, die an den Oberflächen haften und an dunklen Stellen größer sind.</translation>
    </message>
    <message>
        <source>A slowly pulsing halo around the current target.</source>
        <translation>Ein langsam pulsierender Lichtkranz um das aktuelle Ziel.</translation>
    </message>
    <message>
        <source>A slowly pulsing orange halo and tint, for what to keep clear of.</source>
        <translation>Ein langsam pulsierender Lichtkranz und eine Tönung in Orange, für alles, was zu meiden ist.</translation>
    </message>
    <message>
        <source>A steady blue halo and tint, for what to head for.</source>
        <translation>Ein ruhiger Lichtkranz und eine Tönung in Blau, für alles, was anzusteuern ist.</translation>
    </message>
    <message>
        <source>A white line around each object.</source>
        <translation>Eine weiße Linie um jedes Objekt.</translation>
    </message>
    <message>
        <source>About how far apart dots are, at any distance.</source>
        <translation>Der ungefähre Abstand der Punkte, in jeder Entfernung.</translation>
    </message>
    <message>
        <source>About how far apart strokes are, at any distance.</source>
        <translation>Der ungefähre Abstand der Striche, in jeder Entfernung.</translation>
    </message>
    <message>
        <source>Abstraction</source>
        <translation>Abstraktion</translation>
    </message>
    <message>
        <source>Abstraction 1</source>
        <translation>Abstraktion 1</translation>
    </message>
    <message>
        <source>Abstraction 2</source>
        <translation>Abstraktion 2</translation>
    </message>
    <message>
        <source>Abstraction 3</source>
        <translation>Abstraktion 3</translation>
    </message>
    <message>
        <source>Abstraction 4</source>
        <translation>Abstraktion 4</translation>
    </message>
    <message>
        <source>Abstraction 5</source>
        <translation>Abstraktion 5</translation>
    </message>
    <message>
        <source>Abstraction by importance</source>
        <translation>Abstraktion nach Wichtigkeit</translation>
    </message>
    <message>
        <source>An image of your own, tiled over surfaces.</source>
        <translation>Ein eigenes Bild, das sich über die Oberflächen wiederholt.</translation>
    </message>
    <message>
        <source>Armchair</source>
        <translation>Sessel</translation>
    </message>
    <message>
        <source>At the living room table, put each cube in the tray with the same colour and symbol.</source>
        <translation>Am Wohnzimmertisch jeden Würfel in die Schale mit derselben Farbe und demselben Symbol legen.</translation>
    </message>
    <message>
        <source>At the study desk, press whichever button lights up.</source>
        <translation>Am Schreibtisch jeweils die Taste drücken, die aufleuchtet.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Beaker</source>
        <translation>Becher</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Biegung</translation>
    </message>
    <message>
        <source>Blue button</source>
        <translation>Blaue Taste</translation>
    </message>
    <message>
        <source>Blue cube</source>
        <translation>Blauer Würfel</translation>
    </message>
    <message>
        <source>Blue tray</source>
        <translation>Blaue Schale</translation>
    </message>
    <message>
        <source>Blurs the lines. From 0.5 up they count as soft, and may be drawn at half resolution.</source>
        <translation>Zeichnet die Linien weich. Ab 0,5 gelten sie als weich und können in halber Auflösung gezeichnet werden.</translation>
    </message>
    <message>
        <source>Bookcase</source>
        <translation>Bücherregal</translation>
    </message>
    <message>
        <source>Bowl</source>
        <translation>Schüssel</translation>
    </message>
    <message>
        <source>Cabinet</source>
        <translation>Unterschrank</translation>
    </message>
    <message>
        <source>Cat</source>
        <translation>Katze</translation>
    </message>
    <message>
        <source>Centre of cancellation</source>
        <translation>Center of Cancellation</translation>
    </message>
    <message>
        <source>Chalk lines on a dark board.</source>
        <translation>Kreidelinien auf einer dunklen Tafel.</translation>
    </message>
    <message>
        <source>Chalkboard</source>
        <translation>Tafel</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>Clear at</source>
        <translation>Klar bei</translation>
    </message>
    <message>
        <source>Clear the counter</source>
        <translation>Arbeitsplatte abräumen</translation>
    </message>
    <message>
        <source>Coffee maker</source>
        <translation>Kaffeemaschine</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Zusammenhang</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Colour ahead</source>
        <translation>Farbe geradeaus</translation>
    </message>
    <message>
        <source>Colour drains away with the angle from where the head points.</source>
        <translation>Die Farbe schwindet mit dem Winkel zur Kopfrichtung.</translation>
    </message>
    <message>
        <source>Colour drains away with the distance from the head.</source>
        <translation>Die Farbe schwindet mit der Entfernung vom Kopf.</translation>
    </message>
    <message>
        <source>Colour is whole within this angle.</source>
        <translation>Innerhalb dieses Winkels bleibt die Farbe voll erhalten.</translation>
    </message>
    <message>
        <source>Colour is whole within this distance.</source>
        <translation>Innerhalb dieser Entfernung bleibt die Farbe voll erhalten.</translation>
    </message>
    <message>
        <source>Comic</source>
        <translation>Comic</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>Konturen</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Kontrast</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Arbeitsplatte</translation>
    </message>
    <message>
        <source>Counter end</source>
        <translation>Ende der Arbeitsplatte</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Deckung</translation>
    </message>
    <message>
        <source>Cupboard</source>
        <translation>Hängeschrank</translation>
    </message>
    <message>
        <source>Darkened, as if the lights were low.</source>
        <translation>Abgedunkelt, wie bei gedämpftem Licht.</translation>
    </message>
    <message>
        <source>Darkens the whole part.</source>
        <translation>Dunkelt den ganzen Bereich ab.</translation>
    </message>
    <message>
        <source>Desk</source>
        <translation>Schreibtisch</translation>
    </message>
    <message>
        <source>Desk lamp</source>
        <translation>Schreibtischlampe</translation>
    </message>
    <message>
        <source>Detail threshold</source>
        <translation>Detailschwelle</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Differences of colour (in CIELAB) well above this are kept, and those below it smoothed.</source>
        <translation>Farbunterschiede (in CIELAB) deutlich über diesem Wert bleiben erhalten, kleinere werden geglättet.</translation>
    </message>
    <message>
        <source>Dim</source>
        <translation>Abdunkeln</translation>
    </message>
    <message>
        <source>Dimmed</source>
        <translation>Abgedunkelt</translation>
    </message>
    <message>
        <source>Distance from the path</source>
        <translation>Abstand vom Weg</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Tür</translation>
    </message>
    <message>
        <source>Draining board</source>
        <translation>Abtropffläche</translation>
    </message>
    <message>
        <source>Drains colour in this many bands; 0 is continuous.</source>
        <translation>Entzieht die Farbe in so vielen Streifen; 0 ist stufenlos.</translation>
    </message>
    <message>
        <source>Drains colour in this many rings; 0 is continuous.</source>
        <translation>Entzieht die Farbe in so vielen Ringen; 0 ist stufenlos.</translation>
    </message>
    <message>
        <source>Drawn as it is.</source>
        <translation>Unverändert dargestellt.</translation>
    </message>
    <message>
        <source>Draws each line in the colour of what it outlines instead.</source>
        <translation>Zeichnet jede Linie stattdessen in der Farbe dessen, was sie umrandet.</translation>
    </message>
    <message>
        <source>Dresser</source>
        <translation>Kommode</translation>
    </message>
    <message>
        <source>Dust</source>
        <translation>Staub</translation>
    </message>
    <message>
        <source>Each object is looser and paler the further it is from the target.</source>
        <translation>Jedes Objekt wird umso lockerer und blasser gemalt, je weiter es vom Ziel entfernt ist.</translation>
    </message>
    <message>
        <source>Every action is answered at once: a near hand outlines the target, a success glows and chimes, and an error dims the room.</source>
        <translation>Auf jede Handlung folgt sofort eine Rückmeldung: Eine nahe Hand umrandet das Ziel, ein Erfolg leuchtet und klingt, ein Fehler dunkelt den Raum ab.</translation>
    </message>
    <message>
        <source>Everything is drawn as it is.</source>
        <translation>Alles wird unverändert dargestellt.</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Verblassen</translation>
    </message>
    <message>
        <source>Faded</source>
        <translation>Verblasst</translation>
    </message>
    <message>
        <source>Faded help</source>
        <translation>Abnehmende Hilfe</translation>
    </message>
    <message>
        <source>Feather</source>
        <translation>Weicher Rand</translation>
    </message>
    <message>
        <source>Field mask</source>
        <translation>Gesichtsfeldmaske</translation>
    </message>
    <message>
        <source>Find the stars</source>
        <translation>Sterne finden</translation>
    </message>
    <message>
        <source>Fireplace</source>
        <translation>Kamin</translation>
    </message>
    <message>
        <source>First look</source>
        <translation>Erster Blick</translation>
    </message>
    <message>
        <source>First look to the left</source>
        <translation>Erster Blick nach links</translation>
    </message>
    <message>
        <source>First look to the right</source>
        <translation>Erster Blick nach rechts</translation>
    </message>
    <message>
        <source>Fixed colour</source>
        <translation>Feste Farbe</translation>
    </message>
    <message>
        <source>Floor lamp</source>
        <translation>Stehlampe</translation>
    </message>
    <message>
        <source>Focus</source>
        <translation>Fokus</translation>
    </message>
    <message>
        <source>Follow the path</source>
        <translation>Dem Weg folgen</translation>
    </message>
    <message>
        <source>For how long. This is not looking: it goes by the head alone.</source>
        <translation>Wie lange. Das ist nicht der Blick: Es zählt nur die Kopfrichtung.</translation>
    </message>
    <message>
        <source>For left neglect: the view darkens toward the right.</source>
        <translation>Bei Neglect links: Das Bild wird nach rechts dunkler.</translation>
    </message>
    <message>
        <source>For right neglect: the view darkens toward the left.</source>
        <translation>Bei Neglect rechts: Das Bild wird nach links dunkler.</translation>
    </message>
    <message>
        <source>Fridge</source>
        <translation>Kühlschrank</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>From -1 to 1. Above 0, the left was missed; below 0, the right.</source>
        <translation>Von -1 bis 1. Über 0 wurde links ausgelassen, unter 0 rechts.</translation>
    </message>
    <message>
        <source>From setting off until the hand lets go or touches.</source>
        <translation>Vom Bewegungsbeginn, bis die Hand loslässt oder berührt.</translation>
    </message>
    <message>
        <source>From the trial&apos;s start until the eyes came to rest on the target.</source>
        <translation>Vom Beginn des Versuchs, bis der Blick auf dem Ziel ruhte.</translation>
    </message>
    <message>
        <source>From the trial&apos;s start until the resting hand sets off.</source>
        <translation>Vom Beginn des Versuchs, bis sich die ruhende Hand bewegt.</translation>
    </message>
    <message>
        <source>Full at</source>
        <translation>Voll bei</translation>
    </message>
    <message>
        <source>Glowing target</source>
        <translation>Leuchtendes Ziel</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Körnung</translation>
    </message>
    <message>
        <source>Green button</source>
        <translation>Grüne Taste</translation>
    </message>
    <message>
        <source>Green cube</source>
        <translation>Grüner Würfel</translation>
    </message>
    <message>
        <source>Green tray</source>
        <translation>Grüne Schale</translation>
    </message>
    <message>
        <source>Grey and pale, so that it draws no attention.</source>
        <translation>Grau und blass, damit es keine Aufmerksamkeit auf sich zieht.</translation>
    </message>
    <message>
        <source>Grey distance</source>
        <translation>Graue Ferne</translation>
    </message>
    <message>
        <source>Grey surround</source>
        <translation>Graues Umfeld</translation>
    </message>
    <message>
        <source>Guidance left</source>
        <translation>Verbliebene Hilfe</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Führung</translation>
    </message>
    <message>
        <source>Half faded</source>
        <translation>Halb verblasst</translation>
    </message>
    <message>
        <source>Half of the way to grey and pale.</source>
        <translation>Auf halbem Weg zu grau und blass.</translation>
    </message>
    <message>
        <source>Halftone</source>
        <translation>Druckraster</translation>
    </message>
    <message>
        <source>Halo</source>
        <translation>Lichtkranz</translation>
    </message>
    <message>
        <source>Hand tracked</source>
        <translation>Hand erfasst</translation>
    </message>
    <message>
        <source>Hatching</source>
        <translation>Schraffur</translation>
    </message>
    <message>
        <source>Hazard</source>
        <translation>Gefahrenstelle</translation>
    </message>
    <message>
        <source>Head movement</source>
        <translation>Kopfbewegung</translation>
    </message>
    <message>
        <source>Head turned to the target</source>
        <translation>Kopf zum Ziel gewandt</translation>
    </message>
    <message>
        <source>Herbs</source>
        <translation>Kräuter</translation>
    </message>
    <message>
        <source>Hide the left</source>
        <translation>Links abdecken</translation>
    </message>
    <message>
        <source>Hide the right</source>
        <translation>Rechts abdecken</translation>
    </message>
    <message>
        <source>Hides the left half of the view.</source>
        <translation>Deckt die linke Bildhälfte ab.</translation>
    </message>
    <message>
        <source>Hides the part within a sector of the head&apos;s view, as a half-field patch does.</source>
        <translation>Deckt den Bereich in einem Sektor des Blickfelds ab, wie eine Halbfeldabdeckung.</translation>
    </message>
    <message>
        <source>Hides the right half of the view.</source>
        <translation>Deckt die rechte Bildhälfte ab.</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Hoher Kontrast</translation>
    </message>
    <message>
        <source>Highlight</source>
        <translation>Hervorhebung</translation>
    </message>
    <message>
        <source>Hob</source>
        <translation>Kochfeld</translation>
    </message>
    <message>
        <source>Home safety</source>
        <translation>Sicher zu Hause</translation>
    </message>
    <message>
        <source>House plant</source>
        <translation>Zimmerpflanze</translation>
    </message>
    <message>
        <source>How dark a given tone is drawn.</source>
        <translation>Wie dunkel ein Farbton gezeichnet wird.</translation>
    </message>
    <message>
        <source>How dark a given tone is printed.</source>
        <translation>Wie dunkel ein Farbton gedruckt wird.</translation>
    </message>
    <message>
        <source>How deeply the mark swells and fades, 0.8 times a second.</source>
        <translation>Wie stark die Markierung an- und abschwillt, 0,8-mal pro Sekunde.</translation>
    </message>
    <message>
        <source>How far a stroke may wander from the silhouette.</source>
        <translation>Wie weit ein Strich vom Umriss abweichen darf.</translation>
    </message>
    <message>
        <source>How far it got from the seat&apos;s middle, when it was used.</source>
        <translation>Wie weit sie sich von der Sitzmitte entfernte, wenn sie benutzt wurde.</translation>
    </message>
    <message>
        <source>How far its own colours move toward the colour.</source>
        <translation>Wie weit sich die eigenen Farben dieser Farbe nähern.</translation>
    </message>
    <message>
        <source>How far the glow reaches around it.</source>
        <translation>Wie weit das Leuchten reicht.</translation>
    </message>
    <message>
        <source>How far the hand travelled, from setting off.</source>
        <translation>Wie weit sich die Hand ab Bewegungsbeginn bewegte.</translation>
    </message>
    <message>
        <source>How far the head moved, as a stand-in for leaning.</source>
        <translation>Wie weit sich der Kopf bewegte, als Hinweis auf Vorlehnen.</translation>
    </message>
    <message>
        <source>How gradual the step between two shades is.</source>
        <translation>Wie sanft der Übergang zwischen zwei Tonstufen ist.</translation>
    </message>
    <message>
        <source>How grey far things are.</source>
        <translation>Wie grau ferne Dinge sind.</translation>
    </message>
    <message>
        <source>How grey the far surround is.</source>
        <translation>Wie grau das äußere Umfeld ist.</translation>
    </message>
    <message>
        <source>How much of the abstraction shows.</source>
        <translation>Wie stark die Abstraktion zu sehen ist.</translation>
    </message>
    <message>
        <source>How much of the change shows.</source>
        <translation>Wie stark die Änderung zu sehen ist.</translation>
    </message>
    <message>
        <source>How much of the paling that goes with each level is applied.</source>
        <translation>Wie stark das Verblassen wirkt, das zu jeder Stufe gehört.</translation>
    </message>
    <message>
        <source>How much of the paper shows.</source>
        <translation>Wie stark das Papier zu sehen ist.</translation>
    </message>
    <message>
        <source>How much of the real room is seen.</source>
        <translation>Wie stark der echte Raum zu sehen ist.</translation>
    </message>
    <message>
        <source>How much of the simplified picture shows.</source>
        <translation>Wie stark das vereinfachte Bild zu sehen ist.</translation>
    </message>
    <message>
        <source>How much the restyled shadows replace the plain ones.</source>
        <translation>Wie weit die veränderten Schatten die normalen ersetzen.</translation>
    </message>
    <message>
        <source>How much wiped chalk shows.</source>
        <translation>Wie viel verwischte Kreide zu sehen ist.</translation>
    </message>
    <message>
        <source>How opaque the dots are.</source>
        <translation>Wie deckend die Punkte sind.</translation>
    </message>
    <message>
        <source>How opaque the lines are.</source>
        <translation>Wie deckend die Linien sind.</translation>
    </message>
    <message>
        <source>How opaque the mask is.</source>
        <translation>Wie deckend die Maske ist.</translation>
    </message>
    <message>
        <source>How opaque the strokes are.</source>
        <translation>Wie deckend die Striche sind.</translation>
    </message>
    <message>
        <source>How opaque the veil becomes.</source>
        <translation>Wie deckend der Schleier wird.</translation>
    </message>
    <message>
        <source>How rough the paper is.</source>
        <translation>Wie rau das Papier ist.</translation>
    </message>
    <message>
        <source>How strongly it is marked.</source>
        <translation>Wie stark es markiert wird.</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Bilddatei</translation>
    </message>
    <message>
        <source>Immediate</source>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>In a file, the path of a picture, from that file. In a session, the hash of an asset.</source>
        <translation>In einer Datei der Pfad eines Bildes, von dieser Datei aus. In einem Durchgang die Prüfsumme des Bildes.</translation>
    </message>
    <message>
        <source>In a scanned home, every hazard glows orange and every place to go to glows blue.</source>
        <translation>In einer gescannten Wohnung leuchtet jede Gefahrenstelle orange und jeder Zielort blau.</translation>
    </message>
    <message>
        <source>In colour only where the head points.</source>
        <translation>Nur dort farbig, wohin der Kopf zeigt.</translation>
    </message>
    <message>
        <source>Ink lines, flat colours and printed dots.</source>
        <translation>Tuschelinien, flächige Farben und Druckpunkte.</translation>
    </message>
    <message>
        <source>It is full at this angle and beyond.</source>
        <translation>Ab diesem Winkel wirkt er voll.</translation>
    </message>
    <message>
        <source>It starts with the room faded and the target marked. Each success takes some of that away, and a failure brings it back.</source>
        <translation>Zu Beginn ist der Raum verblasst und das Ziel markiert. Jeder Erfolg nimmt etwas von dieser Hilfe weg, ein Fehlversuch bringt sie zurück.</translation>
    </message>
    <message>
        <source>Landmark</source>
        <translation>Orientierungspunkt</translation>
    </message>
    <message>
        <source>Lead to the left</source>
        <translation>Nach links lenken</translation>
    </message>
    <message>
        <source>Lead to the right</source>
        <translation>Nach rechts lenken</translation>
    </message>
    <message>
        <source>Left curtain</source>
        <translation>Linker Vorhang</translation>
    </message>
    <message>
        <source>Left end</source>
        <translation>Linkes Ende</translation>
    </message>
    <message>
        <source>Left hand used</source>
        <translation>Einsatz der linken Hand</translation>
    </message>
    <message>
        <source>Left reach</source>
        <translation>Reichweite links</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Lightly painted, and a little paler.</source>
        <translation>Leicht gemalt und etwas blasser.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linien</translation>
    </message>
    <message>
        <source>Lines around objects, and along edges of colour within them.</source>
        <translation>Linien um Objekte und entlang der Farbkanten darin.</translation>
    </message>
    <message>
        <source>Log dimensionless jerk. Nearer to 0 is smoother.</source>
        <translation>Logarithmierter dimensionsloser Ruck. Näher an 0 ist flüssiger.</translation>
    </message>
    <message>
        <source>Loose pencil strokes over a wash of colour on paper.</source>
        <translation>Lockere Bleistiftstriche über einem Hauch Farbe auf Papier.</translation>
    </message>
    <message>
        <source>Loose strokes along silhouettes, thicker when near, and seeded on surfaces (after Haller and Landerl).</source>
        <translation>Lockere Striche entlang der Umrisse, in der Nähe dicker und an Oberflächen verankert (nach Haller und Landerl).</translation>
    </message>
    <message>
        <source>Loosely painted and pale.</source>
        <translation>Locker gemalt und blass.</translation>
    </message>
    <message>
        <source>Looseness</source>
        <translation>Lockerheit</translation>
    </message>
    <message>
        <source>Marks one object of this part: the trial&apos;s target, or a chosen one.</source>
        <translation>Markiert ein Objekt dieses Bereichs: das Ziel des Versuchs oder ein gewähltes.</translation>
    </message>
    <message>
        <source>Mat</source>
        <translation>Matte</translation>
    </message>
    <message>
        <source>Move the hand along a curve above the desk, from the end that lights up to the other.</source>
        <translation>Die Hand über dem Schreibtisch eine Kurve entlangführen, vom leuchtenden Ende zum anderen.</translation>
    </message>
    <message>
        <source>Movement time</source>
        <translation>Bewegungszeit</translation>
    </message>
    <message>
        <source>Movement units</source>
        <translation>Bewegungseinheiten</translation>
    </message>
    <message>
        <source>Mug</source>
        <translation>Tasse</translation>
    </message>
    <message>
        <source>Nothing interrupts the work. After each set, and at the end, the room fades and the score is shown.</source>
        <translation>Nichts unterbricht das Üben. Nach jeder Serie und am Ende verblasst der Raum, und das Ergebnis wird gezeigt.</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Of the trials in which the eyes were tracked well enough to tell.</source>
        <translation>Von den Versuchen, in denen die Augen gut genug erfasst wurden.</translation>
    </message>
    <message>
        <source>Of the trials that a hand ended, those that the real left hand did.</source>
        <translation>Von den Versuchen, die eine Hand beendete, der Anteil der echten linken Hand.</translation>
    </message>
    <message>
        <source>Of the trials, or a search&apos;s targets, on the patient&apos;s left.</source>
        <translation>Von den Versuchen oder Suchzielen links vom Patienten.</translation>
    </message>
    <message>
        <source>Of the trials, or a search&apos;s targets, on the patient&apos;s right.</source>
        <translation>Von den Versuchen oder Suchzielen rechts vom Patienten.</translation>
    </message>
    <message>
        <source>Of the trials, or a search&apos;s targets, straight ahead.</source>
        <translation>Von den Versuchen oder Suchzielen geradeaus.</translation>
    </message>
    <message>
        <source>Of those shown. A round cut short counts only if it is the only one.</source>
        <translation>Von den gezeigten. Eine abgebrochene Runde zählt nur, wenn sie die einzige ist.</translation>
    </message>
    <message>
        <source>Orange button</source>
        <translation>Orange Taste</translation>
    </message>
    <message>
        <source>Orange cube</source>
        <translation>Oranger Würfel</translation>
    </message>
    <message>
        <source>Orange tray</source>
        <translation>Orange Schale</translation>
    </message>
    <message>
        <source>Outlined</source>
        <translation>Umrandet</translation>
    </message>
    <message>
        <source>Overhang</source>
        <translation>Überstand</translation>
    </message>
    <message>
        <source>Own colour</source>
        <translation>Eigenfarbe</translation>
    </message>
    <message>
        <source>Painted and paler.</source>
        <translation>Gemalt und blasser.</translation>
    </message>
    <message>
        <source>Painterly</source>
        <translation>Malerisch</translation>
    </message>
    <message>
        <source>Painting</source>
        <translation>Gemälde</translation>
    </message>
    <message>
        <source>Painting frame</source>
        <translation>Bilderrahmen</translation>
    </message>
    <message>
        <source>Paints objects more loosely and palely the less they matter (Redmond 2008).</source>
        <translation>Malt Objekte umso lockerer und blasser, je unwichtiger sie sind (Redmond 2008).</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Tastenfeld</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Path length</source>
        <translation>Weglänge</translation>
    </message>
    <message>
        <source>Path ratio</source>
        <translation>Wegverhältnis</translation>
    </message>
    <message>
        <source>Peak speed</source>
        <translation>Höchstgeschwindigkeit</translation>
    </message>
    <message>
        <source>Pen and ink on paper, hatched where it is dark.</source>
        <translation>Feder und Tusche auf Papier, an dunklen Stellen schraffiert.</translation>
    </message>
    <message>
        <source>Pen pot</source>
        <translation>Stiftebecher</translation>
    </message>
    <message>
        <source>Pen strokes fixed to surfaces, which cross where it is darker.</source>
        <translation>Federstriche, die an den Oberflächen haften und sich an dunkleren Stellen kreuzen.</translation>
    </message>
    <message>
        <source>Photograph</source>
        <translation>Foto</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Point of interest</source>
        <translation>Mittelpunkt des Interesses</translation>
    </message>
    <message>
        <source>Pot plant</source>
        <translation>Topfpflanze</translation>
    </message>
    <message>
        <source>Press the lit button</source>
        <translation>Leuchtende Taste drücken</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pulsieren</translation>
    </message>
    <message>
        <source>Purple button</source>
        <translation>Violette Taste</translation>
    </message>
    <message>
        <source>Pushes colours away from middle grey.</source>
        <translation>Rückt die Farben vom mittleren Grau weg.</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>Übergang</translation>
    </message>
    <message>
        <source>Reaction time</source>
        <translation>Reaktionszeit</translation>
    </message>
    <message>
        <source>Real room</source>
        <translation>Echter Raum</translation>
    </message>
    <message>
        <source>Red button</source>
        <translation>Rote Taste</translation>
    </message>
    <message>
        <source>Replaces the part&apos;s colours with one.</source>
        <translation>Ersetzt die Farben des Bereichs durch eine einzige.</translation>
    </message>
    <message>
        <source>Restyles the shadows that objects cast, apart from their shading.</source>
        <translation>Verändert die Schlagschatten der Objekte, unabhängig von ihrer Schattierung.</translation>
    </message>
    <message>
        <source>Right curtain</source>
        <translation>Rechter Vorhang</translation>
    </message>
    <message>
        <source>Right end</source>
        <translation>Rechtes Ende</translation>
    </message>
    <message>
        <source>Right reach</source>
        <translation>Reichweite rechts</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Raum</translation>
    </message>
    <message>
        <source>Rug</source>
        <translation>Teppich</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>Sättigung</translation>
    </message>
    <message>
        <source>Second bookcase</source>
        <translation>Zweites Bücherregal</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Empfindlichkeit</translation>
    </message>
    <message>
        <source>Shades</source>
        <translation>Tonstufen</translation>
    </message>
    <message>
        <source>Shadows</source>
        <translation>Schatten</translation>
    </message>
    <message>
        <source>Sharp, with bold lines.</source>
        <translation>Scharf, mit kräftigen Linien.</translation>
    </message>
    <message>
        <source>Shows the real room in place of the part, in a headset that can.</source>
        <translation>Zeigt statt des Bereichs den echten Raum, wenn die VR-Brille das kann.</translation>
    </message>
    <message>
        <source>Side gradient</source>
        <translation>Seitenverlauf</translation>
    </message>
    <message>
        <source>Sideboard</source>
        <translation>Anrichte</translation>
    </message>
    <message>
        <source>Simplified</source>
        <translation>Vereinfacht</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Vereinfachen</translation>
    </message>
    <message>
        <source>Sink</source>
        <translation>Spüle</translation>
    </message>
    <message>
        <source>Sketch</source>
        <translation>Skizze</translation>
    </message>
    <message>
        <source>Sketchy strokes</source>
        <translation>Skizzenstriche</translation>
    </message>
    <message>
        <source>Small dabs of paint, with the colours as they are.</source>
        <translation>Kleine Farbtupfer in unveränderten Farben.</translation>
    </message>
    <message>
        <source>Smooth areas of colour in a few shades, without fine texture.</source>
        <translation>Glatte Farbflächen in wenigen Tonstufen, ohne feine Struktur.</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>Smoothness (SPARC)</source>
        <translation>Bewegungsfluss (SPARC)</translation>
    </message>
    <message>
        <source>Smoothness (jerk)</source>
        <translation>Bewegungsfluss (Ruck)</translation>
    </message>
    <message>
        <source>Smooths along the flow of the picture, keeps its edges, and reduces its shades.</source>
        <translation>Glättet entlang der Formen im Bild, erhält die Kanten und verringert die Tonstufen.</translation>
    </message>
    <message>
        <source>Sofa</source>
        <translation>Sofa</translation>
    </message>
    <message>
        <source>Softness</source>
        <translation>Weichheit</translation>
    </message>
    <message>
        <source>Sort the cubes</source>
        <translation>Würfel sortieren</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Spectral arc length. Nearer to 0 is smoother.</source>
        <translation>Spektrale Bogenlänge. Näher an 0 ist flüssiger.</translation>
    </message>
    <message>
        <source>Splashback</source>
        <translation>Fliesenspiegel</translation>
    </message>
    <message>
        <source>Spotlight</source>
        <translation>Scheinwerfer</translation>
    </message>
    <message>
        <source>Standing in the kitchen, put the mug, the beaker and the bowl into the sink.</source>
        <translation>Im Stehen in der Küche Tasse, Becher und Schüssel in die Spüle stellen.</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Stern</translation>
    </message>
    <message>
        <source>Stars hang among other shapes, from far left to far right. Touch every star.</source>
        <translation>Sterne hängen zwischen anderen Formen, von ganz links bis ganz rechts. Jeden Stern berühren.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Stepped help</source>
        <translation>Gestufte Hilfe</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>Strong colours, with black lines around objects.</source>
        <translation>Kräftige Farben, mit schwarzen Linien um die Objekte.</translation>
    </message>
    <message>
        <source>Success</source>
        <translation>Erfolg</translation>
    </message>
    <message>
        <source>Success in the middle</source>
        <translation>Erfolg in der Mitte</translation>
    </message>
    <message>
        <source>Success on the left</source>
        <translation>Erfolg links</translation>
    </message>
    <message>
        <source>Success on the right</source>
        <translation>Erfolg rechts</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Bilanz</translation>
    </message>
    <message>
        <source>TARGET (the default) is the trial&apos;s, OBJECT a chosen one, and VIEW where the head points.</source>
        <translation>Ziel (Vorgabe) ist das des Versuchs, Objekt ein gewähltes und Ansicht die Kopfrichtung.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tisch</translation>
    </message>
    <message>
        <source>Table lamp</source>
        <translation>Tischlampe</translation>
    </message>
    <message>
        <source>Tall plant</source>
        <translation>Hohe Pflanze</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Target looked at</source>
        <translation>Ziel angeblickt</translation>
    </message>
    <message>
        <source>Targets found</source>
        <translation>Gefundene Ziele</translation>
    </message>
    <message>
        <source>Tau in the difference of Gaussians. Nearer to 1 finds fainter edges.</source>
        <translation>Tau in der Differenz der Gauß-Filter. Näher an 1 findet schwächere Kanten.</translation>
    </message>
    <message>
        <source>The angle from one automatic level to the next.</source>
        <translation>Der Winkel von einer automatischen Stufe zur nächsten.</translation>
    </message>
    <message>
        <source>The board&apos;s colour.</source>
        <translation>Die Farbe der Tafel.</translation>
    </message>
    <message>
        <source>The colour of the halo and the tint.</source>
        <translation>Die Farbe von Lichtkranz und Tönung.</translation>
    </message>
    <message>
        <source>The colour of the lines.</source>
        <translation>Die Farbe der Linien.</translation>
    </message>
    <message>
        <source>The colour that shadows tend toward.</source>
        <translation>Die Farbe, zu der die Schatten neigen.</translation>
    </message>
    <message>
        <source>The colour to fill with.</source>
        <translation>Die Füllfarbe.</translation>
    </message>
    <message>
        <source>The further angle over which colour drains away.</source>
        <translation>Der weitere Winkel, über den die Farbe schwindet.</translation>
    </message>
    <message>
        <source>The further distance over which colour drains away.</source>
        <translation>Die weitere Entfernung, über die die Farbe schwindet.</translation>
    </message>
    <message>
        <source>The grain of drawing paper, fixed to surfaces.</source>
        <translation>Die Körnung von Zeichenpapier, die an den Oberflächen haftet.</translation>
    </message>
    <message>
        <source>The hand&apos;s highest speed.</source>
        <translation>Die höchste Geschwindigkeit der Hand.</translation>
    </message>
    <message>
        <source>The hand&apos;s mean distance from a curve that it traced.</source>
        <translation>Der mittlere Abstand der Hand von der nachgefahrenen Kurve.</translation>
    </message>
    <message>
        <source>The ink&apos;s colour.</source>
        <translation>Die Farbe der Tusche.</translation>
    </message>
    <message>
        <source>The longer the patient is stuck, the more the room fades. Then an arrow points, and at last a ghost hand shows the movement.</source>
        <translation>Je länger der Patient nicht weiterkommt, desto mehr verblasst der Raum. Dann zeigt ein Pfeil den Weg, und zuletzt macht eine Geisterhand die Bewegung vor.</translation>
    </message>
    <message>
        <source>The mask&apos;s colour.</source>
        <translation>Die Farbe der Maske.</translation>
    </message>
    <message>
        <source>The mean time until the eyes came to a target on the left.</source>
        <translation>Die mittlere Zeit, bis der Blick ein Ziel links erreichte.</translation>
    </message>
    <message>
        <source>The mean time until the eyes came to a target on the right.</source>
        <translation>Die mittlere Zeit, bis der Blick ein Ziel rechts erreichte.</translation>
    </message>
    <message>
        <source>The mean time until the eyes came to the target, where they did.</source>
        <translation>Die mittlere Zeit, bis der Blick das Ziel erreichte, sofern er es erreichte.</translation>
    </message>
    <message>
        <source>The mean, with failed trials; in a search, the time to find a target.</source>
        <translation>Der Mittelwert, mit Fehlversuchen; bei einer Suche die Zeit, bis ein Ziel gefunden ist.</translation>
    </message>
    <message>
        <source>The name of the chosen object.</source>
        <translation>Der Name des gewählten Objekts.</translation>
    </message>
    <message>
        <source>The name of the chosen object. Without one, it is the trial&apos;s target.</source>
        <translation>Der Name des gewählten Objekts. Ohne Angabe ist es das Ziel des Versuchs.</translation>
    </message>
    <message>
        <source>The number of depths of shadow; 0 is continuous.</source>
        <translation>Die Zahl der Schattenstufen; 0 ist stufenlos.</translation>
    </message>
    <message>
        <source>The number of peaks in speed. Fewer is smoother.</source>
        <translation>Die Zahl der Geschwindigkeitsspitzen. Weniger ist flüssiger.</translation>
    </message>
    <message>
        <source>The number of shades in which details are looked for; 0 keeps them all.</source>
        <translation>Die Zahl der Tonstufen, in denen nach Details gesucht wird; 0 behält alle.</translation>
    </message>
    <message>
        <source>The number of shades of lightness; 0 keeps them all.</source>
        <translation>Die Zahl der Helligkeitsstufen; 0 behält alle.</translation>
    </message>
    <message>
        <source>The paper&apos;s colour.</source>
        <translation>Die Farbe des Papiers.</translation>
    </message>
    <message>
        <source>The path&apos;s length over the shortest way. 1 is direct.</source>
        <translation>Die Weglänge geteilt durch den kürzesten Weg. 1 ist direkt.</translation>
    </message>
    <message>
        <source>The pen&apos;s colour.</source>
        <translation>Die Farbe der Feder.</translation>
    </message>
    <message>
        <source>The pencil&apos;s colour.</source>
        <translation>Die Farbe des Stifts.</translation>
    </message>
    <message>
        <source>The real room, through the headset&apos;s cameras. A headset without them shows the part as it is.</source>
        <translation>Der echte Raum, durch die Kameras der VR-Brille. Ohne Kameras erscheint der Bereich unverändert.</translation>
    </message>
    <message>
        <source>The room becomes a chalk drawing and the furniture plainer. Only the things to handle stay real.</source>
        <translation>Der Raum wird zur Kreidezeichnung, die Möbel werden schlichter. Nur die Dinge zum Greifen bleiben echt.</translation>
    </message>
    <message>
        <source>The room becomes a comic book, and the things to handle are outlined.</source>
        <translation>Der Raum wird zum Comic, und die Dinge zum Greifen sind umrandet.</translation>
    </message>
    <message>
        <source>The room fades to grey, and the things to handle are outlined.</source>
        <translation>Der Raum verblasst zu Grau, und die Dinge zum Greifen sind umrandet.</translation>
    </message>
    <message>
        <source>The sector&apos;s left side, as an angle from straight ahead. Left is negative.</source>
        <translation>Die linke Seite des Sektors, als Winkel von geradeaus. Links ist negativ.</translation>
    </message>
    <message>
        <source>The sector&apos;s right side.</source>
        <translation>Die rechte Seite des Sektors.</translation>
    </message>
    <message>
        <source>The share of the trial in which the hand was tracked.</source>
        <translation>Der Anteil des Versuchs, in dem die Hand erfasst wurde.</translation>
    </message>
    <message>
        <source>The share of trials that succeeded.</source>
        <translation>Der Anteil der erfolgreichen Versuche.</translation>
    </message>
    <message>
        <source>The standard deviation of the smoothing before details are looked for.</source>
        <translation>Die Standardabweichung der Glättung vor der Suche nach Details.</translation>
    </message>
    <message>
        <source>The standard deviation of the smoothing.</source>
        <translation>Die Standardabweichung der Glättung.</translation>
    </message>
    <message>
        <source>The standard deviation with which details are smoothed along their length.</source>
        <translation>Die Standardabweichung, mit der Details der Länge nach geglättet werden.</translation>
    </message>
    <message>
        <source>The step in depth, within one object, that earns a contour.</source>
        <translation>Der Tiefensprung innerhalb eines Objekts, der eine Kontur erhält.</translation>
    </message>
    <message>
        <source>The strength of lines along edges of colour.</source>
        <translation>Die Stärke der Linien an Farbkanten.</translation>
    </message>
    <message>
        <source>The strength of lines around objects and along overhangs.</source>
        <translation>Die Stärke der Linien um Objekte und an Überständen.</translation>
    </message>
    <message>
        <source>The strength of the dark lines that go with each level.</source>
        <translation>Die Stärke der dunklen Linien, die zu jeder Stufe gehören.</translation>
    </message>
    <message>
        <source>The veil starts at this angle from straight ahead. Left is negative.</source>
        <translation>Der Schleier beginnt bei diesem Winkel von geradeaus. Links ist negativ.</translation>
    </message>
    <message>
        <source>The veil&apos;s colour.</source>
        <translation>Die Farbe des Schleiers.</translation>
    </message>
    <message>
        <source>The width of a stroke 2 m away.</source>
        <translation>Die Breite eines Strichs in 2 m Entfernung.</translation>
    </message>
    <message>
        <source>The width of its soft border.</source>
        <translation>Die Breite des weichen Rands.</translation>
    </message>
    <message>
        <source>The width of lines.</source>
        <translation>Die Breite der Linien.</translation>
    </message>
    <message>
        <source>The width of one tile.</source>
        <translation>Die Breite einer Kachel.</translation>
    </message>
    <message>
        <source>Time to first look</source>
        <translation>Zeit bis zum ersten Blick</translation>
    </message>
    <message>
        <source>Tint</source>
        <translation>Tönung</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Toaster</source>
        <translation>Toaster</translation>
    </message>
    <message>
        <source>Trial time on the left</source>
        <translation>Versuchsdauer links</translation>
    </message>
    <message>
        <source>Trial time on the right</source>
        <translation>Versuchsdauer rechts</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Dreieck</translation>
    </message>
    <message>
        <source>Utensils</source>
        <translation>Küchenhelfer</translation>
    </message>
    <message>
        <source>Veils the part more and more toward one side of the head&apos;s view, to lead attention to the other.</source>
        <translation>Verschleiert den Bereich zu einer Seite des Blickfelds hin immer mehr, um die Aufmerksamkeit zur anderen zu lenken.</translation>
    </message>
    <message>
        <source>Very loosely painted, and palest.</source>
        <translation>Sehr locker gemalt und am blassesten.</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Washing-up bowl</source>
        <translation>Spülschüssel</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Schwärzung</translation>
    </message>
    <message>
        <source>Well done</source>
        <translation>Gut gemacht</translation>
    </message>
    <message>
        <source>Whatever comes next glows, and an arrow and a chime lead back to it when the patient looks away.</source>
        <translation>Was als Nächstes kommt, leuchtet. Schaut der Patient weg, führen ein Pfeil und ein Ton dorthin zurück.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Window bar</source>
        <translation>Fenstersprosse</translation>
    </message>
    <message>
        <source>Window head</source>
        <translation>Fenstersturz</translation>
    </message>
    <message>
        <source>Window post</source>
        <translation>Fensterpfosten</translation>
    </message>
    <message>
        <source>Window sill</source>
        <translation>Fensterbank</translation>
    </message>
    <message>
        <source>Yellow button</source>
        <translation>Gelbe Taste</translation>
    </message>
    <message>
        <source>The share of a fading look&apos;s guidance that was still given.</source>
        <translation>Der Anteil der Hilfe, den eine Darstellung mit abnehmender Hilfe noch gab.</translation>
    </message>
    <message>
        <source>Adjusted</source>
        <translation>Angepasst</translation>
    </message>
    <message>
        <source>Fugl-Meyer upper extremity</source>
        <translation>Fugl-Meyer obere Extremität</translation>
    </message>
    <message>
        <source>Box and Block</source>
        <translation>Box-and-Block-Test</translation>
    </message>
    <message>
        <source>Action Research Arm Test</source>
        <translation>Action Research Arm Test</translation>
    </message>
    <message>
        <source>Catherine Bergego Scale</source>
        <translation>Catherine-Bergego-Skala</translation>
    </message>
    <message>
        <source>Carry items to targets</source>
        <translation>Gegenstände zu Zielen bringen</translation>
    </message>
    <message>
        <source>Find all the targets</source>
        <translation>Alle Ziele finden</translation>
    </message>
    <message>
        <source>Path&apos;s width</source>
        <translation>Breite des Wegs</translation>
    </message>
    <message>
        <source>Press the lit target</source>
        <translation>Das leuchtende Ziel drücken</translation>
    </message>
    <message>
        <source>Straying out of it is an error.</source>
        <translation>Ihn zu verlassen ist ein Fehler.</translation>
    </message>
    <message>
        <source>Trace through the targets</source>
        <translation>Die Ziele nachfahren</translation>
    </message>
</context>
<context>
    <name>limn::exports::ExerciseAccount</name>
    <message>
        <source>takes hold by pinch</source>
        <translation>greift mit Pinzettengriff</translation>
    </message>
    <message>
        <source>takes hold with the whole hand</source>
        <translation>greift mit der ganzen Hand</translation>
    </message>
    <message>
        <source>takes hold by holding still for %1 s</source>
        <translation>greift durch Stillhalten für %1 s</translation>
    </message>
    <message>
        <source>must close %1 % to take hold</source>
        <translation>muss zum Greifen zu %1 % schließen</translation>
    </message>
    <message>
        <source>movement magnified %1 times</source>
        <translation>Bewegung %1-fach vergrößert</translation>
    </message>
    <message>
        <source>Seated.</source>
        <translation>Im Sitzen.</translation>
    </message>
    <message>
        <source>Standing.</source>
        <translation>Im Stehen.</translation>
    </message>
    <message>
        <source>Reclined.</source>
        <translation>Zurückgelehnt.</translation>
    </message>
    <message>
        <source>Table at %1 cm.</source>
        <translation>Tisch auf %1 cm.</translation>
    </message>
    <message>
        <source>Mirror: the left hand moves both.</source>
        <translation>Spiegel: Die linke Hand bewegt beide.</translation>
    </message>
    <message>
        <source>Mirror: the right hand moves both.</source>
        <translation>Spiegel: Die rechte Hand bewegt beide.</translation>
    </message>
    <message>
        <source>Left hand: %1.</source>
        <translation>Linke Hand: %1.</translation>
    </message>
    <message>
        <source>Right hand: %1.</source>
        <translation>Rechte Hand: %1.</translation>
    </message>
    <message>
        <source>No adjustments.</source>
        <translation>Keine Anpassungen.</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Either</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Left %1, right %2</source>
        <comment>how often each hand was used</comment>
        <translation>Links %1, rechts %2</translation>
    </message>
    <message>
        <source>Plain view held</source>
        <translation>Normale Darstellung gehalten</translation>
    </message>
    <message>
        <source>prompts: %1</source>
        <translation>Hinweise: %1</translation>
    </message>
    <message>
        <source>help ended at %1 %</source>
        <translation>Hilfe zuletzt bei %1 %</translation>
    </message>
    <message>
        <source>%1 of %2 found</source>
        <translation>%1 von %2 gefunden</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>None finished</source>
        <translation>Keine beendet</translation>
    </message>
    <message>
        <source>record incomplete</source>
        <translation>Aufzeichnung unvollständig</translation>
    </message>
    <message>
        <source>interrupted</source>
        <translation>unterbrochen</translation>
    </message>
    <message>
        <source>cut short</source>
        <translation>abgebrochen</translation>
    </message>
    <message>
        <source>%1 on %2.</source>
        <comment>last time&apos;s result, and its day</comment>
        <translation>%1 am %2.</translation>
    </message>
    <message>
        <source>An unfinished search cannot be compared.</source>
        <translation>Eine nicht beendete Suche lässt sich nicht vergleichen.</translation>
    </message>
    <message>
        <source>Too few repetitions to compare.</source>
        <translation>Zu wenige Wiederholungen für einen Vergleich.</translation>
    </message>
    <message>
        <source>Succeeded more often today.</source>
        <translation>Heute häufiger erfolgreich.</translation>
    </message>
    <message>
        <source>Succeeded less often today.</source>
        <translation>Heute seltener erfolgreich.</translation>
    </message>
    <message>
        <source>Moved faster today (%1, was %2).</source>
        <translation>Heute schneller bewegt (%1, zuvor %2).</translation>
    </message>
    <message>
        <source>Moved more slowly today (%1, was %2).</source>
        <translation>Heute langsamer bewegt (%1, zuvor %2).</translation>
    </message>
    <message>
        <source>No clear change.</source>
        <translation>Keine deutliche Veränderung.</translation>
    </message>
    <message>
        <source>The settings differed.</source>
        <translation>Die Einstellungen waren anders.</translation>
    </message>
</context>
<context>
    <name>limn::exports::Looks</name>
    <message>
        <source>Only the first %1 of %2 looks are shown.</source>
        <translation>Nur die ersten %1 von %2 Darstellungen werden gezeigt.</translation>
    </message>
    <message>
        <source>There is no picture, as it would show a scan of a home.</source>
        <translation>Es gibt kein Bild, da es einen Wohnungsscan zeigen würde.</translation>
    </message>
    <message>
        <source>There is no picture, as it would show the clinic&apos;s own models or images.</source>
        <translation>Es gibt kein Bild, da es eigene Modelle oder Bilder der Klinik zeigen würde.</translation>
    </message>
    <message>
        <source>A picture of the look could not be drawn. %1</source>
        <translation>Ein Bild der Darstellung konnte nicht erzeugt werden. %1</translation>
    </message>
    <message>
        <source>The graphics device or a model is missing.</source>
        <translation>Das Grafikgerät oder ein Modell fehlt.</translation>
    </message>
</context>
<context>
    <name>limn::exports::Paper</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
</context>
<context>
    <name>limn::exports::Particulars</name>
    <message>
        <source>%1 %2</source>
        <comment>given and family name</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>Nicht erfasst</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beidseitig</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Pseudonym</source>
        <translation>Pseudonym</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Geburtsdatum</translation>
    </message>
    <message>
        <source>Affected side</source>
        <translation>Betroffene Seite</translation>
    </message>
    <message>
        <source>Neglect</source>
        <translation>Neglect</translation>
    </message>
    <message>
        <source>Field loss</source>
        <translation>Gesichtsfeldausfall</translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <translation>Simuliert: %1</translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation>SIMULIERT</translation>
    </message>
    <message>
        <source>Pseudonymised: names, precautions, goals and notes are left out, and the dates are not the real ones.</source>
        <translation>Pseudonymisiert: Namen, Vorsichtsmaßnahmen, Therapieziele und Notizen fehlen, und die Datumsangaben sind nicht die echten.</translation>
    </message>
    <message>
        <source>Limn %1 is not a certified medical device. These measures are not a diagnosis.</source>
        <translation>Limn %1 ist kein zertifiziertes Medizinprodukt. Diese Messwerte sind keine Diagnose.</translation>
    </message>
    <message>
        <source>Sickness</source>
        <translation>Übelkeit</translation>
    </message>
    <message>
        <source>Pain</source>
        <translation>Schmerz</translation>
    </message>
    <message>
        <source>Fatigue</source>
        <translation>Erschöpfung</translation>
    </message>
    <message>
        <source>%1 (0 to %2): %3 before, %4 after.</source>
        <translation>%1 (0 bis %2): vorher %3, nachher %4.</translation>
    </message>
    <message>
        <source>%1 (0 to %2): %3 before, not rated after.</source>
        <translation>%1 (0 bis %2): vorher %3, nachher nicht erfasst.</translation>
    </message>
    <message>
        <source>%1 (0 to %2): not rated before, %3 after.</source>
        <translation>%1 (0 bis %2): vorher nicht erfasst, nachher %3.</translation>
    </message>
    <message>
        <source>%1: not rated.</source>
        <translation>%1: nicht erfasst.</translation>
    </message>
    <message>
        <source>(Amended %1) %2</source>
        <translation>(Berichtigt am %1) %2</translation>
    </message>
    <message>
        <source>%1 (%2: aiming for %3)</source>
        <comment>a goal, a test, a score</comment>
        <translation>%1 (%2: Zielwert %3)</translation>
    </message>
    <message>
        <source>Met on %1: %2</source>
        <translation>Erreicht am %1: %2</translation>
    </message>
    <message>
        <source>%1: %2 on %3.</source>
        <comment>a test, a score, a day</comment>
        <translation>%1: %2 am %3.</translation>
    </message>
    <message>
        <source>%1: %2 on %3 (was %4 on %5).</source>
        <translation>%1: %2 am %3 (zuvor %4 am %5).</translation>
    </message>
</context>
<context>
    <name>limn::exports::Report</name>
    <message>
        <source>Limn progress report</source>
        <translation>Limn-Verlaufsbericht</translation>
    </message>
    <message>
        <source>Limn session report</source>
        <translation>Limn-Bericht zum Durchgang</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Min:s</source>
        <translation>Min:s</translation>
    </message>
    <message>
        <source>Successes</source>
        <translation>Erfolge</translation>
    </message>
    <message>
        <source>Sickness</source>
        <translation>Übelkeit</translation>
    </message>
    <message>
        <source>Simulated session: a script played the patient, and no person was measured.</source>
        <translation>Simulierter Durchgang: Ein Programm spielte den Patienten, es wurde kein Mensch gemessen.</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>Durchgang</translation>
    </message>
    <message>
        <source>Length without pauses</source>
        <translation>Dauer ohne Pausen</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Ending</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Why it ended</source>
        <translation>Grund für das Ende</translation>
    </message>
    <message>
        <source>Median reaction time</source>
        <translation>Reaktionszeit (Median)</translation>
    </message>
    <message>
        <source>Median movement time</source>
        <translation>Bewegungszeit (Median)</translation>
    </message>
    <message>
        <source>Sickness, 0 to 20</source>
        <translation>Übelkeit, 0 bis 20</translation>
    </message>
    <message>
        <source>What the patient saw</source>
        <translation>Was der Patient sah</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>The whole session</source>
        <translation>Der ganze Durchgang</translation>
    </message>
    <message>
        <source>A typical successful trial (medians)</source>
        <translation>Ein typischer erfolgreicher Versuch (Mediane)</translation>
    </message>
    <message>
        <source>The eyes were not tracked. Where the patient looked was judged by the head.</source>
        <translation>Die Augen wurden nicht erfasst. Die Blickrichtung wurde anhand des Kopfes beurteilt.</translation>
    </message>
    <message>
        <source>Where the patient looked was judged by the eyes.</source>
        <translation>Die Blickrichtung wurde anhand der Augen beurteilt.</translation>
    </message>
    <message>
        <source>Where the patient looked was judged by the eyes, and by the head while they were not tracked.</source>
        <translation>Die Blickrichtung wurde anhand der Augen beurteilt und, solange sie nicht erfasst wurden, anhand des Kopfes.</translation>
    </message>
    <message>
        <source>Trends over simulated sessions</source>
        <translation>Entwicklung über simulierte Durchgänge</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Entwicklung</translation>
    </message>
    <message>
        <source>There is no earlier session of this exercise to compare with.</source>
        <translation>Es gibt keinen früheren Durchgang dieser Übung zum Vergleich.</translation>
    </message>
    <message>
        <source>%1 sessions of this exercise, from %2. Bars are 95 % intervals. The look and the settings may differ between sessions.</source>
        <translation>%1 Durchgänge dieser Übung, ab %2. Die Balken sind 95-%-Intervalle. Darstellung und Einstellungen können sich zwischen den Durchgängen unterscheiden.</translation>
    </message>
    <message>
        <source>Notes on simulated session %1, %2</source>
        <translation>Notizen zum simulierten Durchgang %1, %2</translation>
    </message>
    <message>
        <source>Notes on session %1, %2</source>
        <translation>Notizen zu Durchgang %1, %2</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>Bei %1</translation>
    </message>
    <message>
        <source>No trial was finished.</source>
        <translation>Kein Versuch wurde beendet.</translation>
    </message>
    <message>
        <source>At this visit</source>
        <translation>Bei diesem Termin</translation>
    </message>
    <message>
        <source>The patient felt unwell in session %1 (%2), after %3 min.</source>
        <translation>Dem Patienten wurde in Durchgang %1 (%2) nach %3 min unwohl.</translation>
    </message>
    <message>
        <source>Precautions</source>
        <translation>Vorsichtsmaßnahmen</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>Therapieziele</translation>
    </message>
    <message>
        <source>Outside scores</source>
        <translation>Externe Testwerte</translation>
    </message>
    <message>
        <source>Pain</source>
        <translation>Schmerz</translation>
    </message>
    <message>
        <source>Fatigue</source>
        <translation>Erschöpfung</translation>
    </message>
    <message>
        <source>The patient rated these before and after the whole visit, from 0 for none: sickness up to 20, and pain and fatigue up to 10. The latest session of each exercise follows.</source>
        <translation>Der Patient hat dies vor und nach dem ganzen Termin bewertet, ab 0 für „gar nicht“: Übelkeit bis 20, Schmerz und Erschöpfung bis 10. Es folgt der letzte Durchgang jeder Übung.</translation>
    </message>
    <message>
        <source>Outcomes by look</source>
        <translation>Ergebnisse nach Darstellung</translation>
    </message>
    <message>
        <source>These rows do not show which look is better: the looks did not meet the same targets in a balanced order.</source>
        <translation>Diese Zeilen zeigen nicht, welche Darstellung besser ist: Die Darstellungen trafen nicht in ausgewogener Reihenfolge auf dieselben Ziele.</translation>
    </message>
    <message>
        <source>Successful trials</source>
        <translation>Erfolgreiche Versuche</translation>
    </message>
    <message>
        <source>Found before it ended</source>
        <translation>Bis zum Abbruch gefunden</translation>
    </message>
    <message>
        <source>Targets found</source>
        <translation>Gefundene Ziele</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>limn::exports::VisitNote</name>
    <message>
        <source>Limn visit note</source>
        <translation>Limn-Terminbericht</translation>
    </message>
    <message>
        <source>Visit of %1</source>
        <translation>Termin am %1</translation>
    </message>
    <message>
        <source>Therapist&apos;s name</source>
        <translation>Name Therapeut/in</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Simulated visit: a script played the patient, and no person was measured.</source>
        <translation>Simulierter Termin: Ein Programm spielte den Patienten, es wurde kein Mensch gemessen.</translation>
    </message>
    <message>
        <source>The patient felt unwell in exercise %1, after %2 min.</source>
        <translation>Dem Patienten wurde in Übung %1 nach %2 min unwohl.</translation>
    </message>
    <message>
        <source>Precautions</source>
        <translation>Vorsichtsmaßnahmen</translation>
    </message>
    <message>
        <source>None recorded.</source>
        <translation>Keine erfasst.</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>Therapieziele</translation>
    </message>
    <message>
        <source>Outside scores</source>
        <translation>Externe Testwerte</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Übungen</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Hand</source>
        <translation>Hand</translation>
    </message>
    <message>
        <source>Look and help</source>
        <translation>Darstellung und Hilfe</translation>
    </message>
    <message>
        <source>Active minutes</source>
        <translation>Aktive Minuten</translation>
    </message>
    <message>
        <source>Repetitions</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>Successes</source>
        <translation>Erfolge</translation>
    </message>
    <message>
        <source>Last time</source>
        <translation>Letztes Mal</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>an exercise&apos;s place and title</comment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>No earlier visit to compare with.</source>
        <translation>Kein früherer Termin zum Vergleich.</translation>
    </message>
    <message>
        <source>Changed for exercise %1: %2</source>
        <translation>Geändert für Übung %1: %2</translation>
    </message>
    <message>
        <source>Successful repetitions</source>
        <translation>Erfolgreiche Wiederholungen</translation>
    </message>
    <message>
        <source>Active minutes leave out pauses, the countdown and rests. A change is named only if it is too large for chance between these two days; it does not show a lasting change.</source>
        <translation>Aktive Minuten zählen ohne Pausen, Countdown und Erholungszeiten. Eine Veränderung wird nur genannt, wenn sie für einen Zufall zwischen diesen beiden Tagen zu groß ist; sie belegt keine dauerhafte Veränderung.</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>How they felt</source>
        <translation>Befinden</translation>
    </message>
    <message>
        <source>Leaning</source>
        <translation>Vorlehnen</translation>
    </message>
    <message>
        <source>Times that the patient leaned instead of reaching: %1. The furthest was %2 cm.</source>
        <translation>So oft lehnte sich der Patient vor, statt zu reichen: %1. Am weitesten %2 cm.</translation>
    </message>
    <message>
        <source>Exercise %1, %2</source>
        <comment>its place, and a time within it</comment>
        <translation>Übung %1, %2</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a label, and its value</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1… [Cut to fit. The text version and the detailed report have all of it.]</source>
        <translation>%1… [Gekürzt. Die Textfassung und der ausführliche Bericht enthalten alles.]</translation>
    </message>
</context>
<context>
    <name>limn::review::Figures</name>
    <message>
        <source>%1, cut short</source>
        <translation>%1, abgebrochen</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 (in %2)</source>
        <comment>a median, and in how many trials it was measured</comment>
        <translation>%1 (in %2)</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>%1 gefunden</translation>
    </message>
    <message>
        <source>The record is incomplete</source>
        <translation>Die Aufzeichnung ist unvollständig</translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>Abgeschlossen</translation>
    </message>
    <message>
        <source>Time was up</source>
        <translation>Die Zeit war um</translation>
    </message>
    <message>
        <source>Stopped by the therapist</source>
        <translation>Vom Therapeuten beendet</translation>
    </message>
    <message>
        <source>Interrupted</source>
        <translation>Unterbrochen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>limn::review::Glance</name>
    <message>
        <source>How much</source>
        <translation>Wie viel</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Without pauses. Repetitions: %1</source>
        <translation>Ohne Pausen. Wiederholungen: %1</translation>
    </message>
    <message>
        <source>How well</source>
        <translation>Wie gut</translation>
    </message>
    <message>
        <source>No trial was finished</source>
        <translation>Kein Versuch wurde beendet</translation>
    </message>
    <message>
        <source>Trials that succeeded: %1</source>
        <translation>Erfolgreiche Versuche: %1</translation>
    </message>
    <message>
        <source>Targets found: %1</source>
        <translation>Gefundene Ziele: %1</translation>
    </message>
    <message>
        <source>Successes and targets found: %1</source>
        <translation>Erfolge und gefundene Ziele: %1</translation>
    </message>
    <message>
        <source>Targets found before it was cut short</source>
        <translation>Bis zum Abbruch gefundene Ziele</translation>
    </message>
    <message>
        <source>Against last time</source>
        <translation>Seit dem letzten Mal</translation>
    </message>
    <message>
        <source>Nothing to compare with</source>
        <translation>Kein Vergleich möglich</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Success on %1, and this time</source>
        <translation>Erfolg am %1 und diesmal</translation>
    </message>
    <message>
        <source>Average success on %1, and this time</source>
        <translation>Mittlerer Erfolg am %1 und diesmal</translation>
    </message>
    <message>
        <source>Exercises compared: %1 of %2</source>
        <translation>Verglichene Übungen: %1 von %2</translation>
    </message>
</context>
<context>
    <name>limn::review::Trends</name>
    <message>
        <source>Success, %</source>
        <translation>Erfolg, %</translation>
    </message>
    <message>
        <source>Targets found, %</source>
        <translation>Gefundene Ziele, %</translation>
    </message>
    <message>
        <source>Missed side: right (−1), left (1)</source>
        <translation>Ausgelassene Seite: rechts (−1), links (1)</translation>
    </message>
    <message>
        <source>Movement time, s</source>
        <translation>Bewegungszeit, s</translation>
    </message>
    <message>
        <source>Reaction time, s</source>
        <translation>Reaktionszeit, s</translation>
    </message>
    <message>
        <source>Smoothness (higher is smoother)</source>
        <translation>Bewegungsfluss (höher ist flüssiger)</translation>
    </message>
    <message>
        <source>Head movement, cm</source>
        <translation>Kopfbewegung, cm</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 cm</source>
        <translation>%1 cm</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 m/s</source>
        <translation>%1 m/s</translation>
    </message>
    <message>
        <source>Goal %1 set</source>
        <translation>Therapieziel %1 gesetzt</translation>
    </message>
    <message>
        <source>Goal %1 met</source>
        <translation>Therapieziel %1 erreicht</translation>
    </message>
    <message>
        <source>Goal %1: %2</source>
        <translation>Therapieziel %1: %2</translation>
    </message>
    <message>
        <source>Time to first glance, s</source>
        <translation>Zeit bis zum ersten Blick, s</translation>
    </message>
    <message>
        <source>Detour of the hand (1 is none)</source>
        <translation>Umweg der Hand (1 ist keiner)</translation>
    </message>
</context>
<context>
    <name>limn::review::Verdict</name>
    <message>
        <source>Comparing %1</source>
        <translation>Vergleich von %1</translation>
    </message>
    <message>
        <source>Successes</source>
        <translation>Erfolge</translation>
    </message>
    <message>
        <source>Reaction time</source>
        <translation>Reaktionszeit</translation>
    </message>
    <message>
        <source>Movement time</source>
        <translation>Bewegungszeit</translation>
    </message>
    <message>
        <source>Too early to say</source>
        <translation>Noch zu früh</translation>
    </message>
    <message>
        <source>May be chance</source>
        <translation>Kann Zufall sein</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Deutlich</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Unterschied</translation>
    </message>
    <message>
        <source>Could be from</source>
        <translation>Mögliche Spanne</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 gegenüber %2</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Timed out</source>
        <translation>Zeit abgelaufen</translation>
    </message>
    <message>
        <source>Typical reaction</source>
        <translation>Typische Reaktion</translation>
    </message>
    <message>
        <source>Typical movement</source>
        <translation>Typische Bewegung</translation>
    </message>
    <message>
        <source>The ranges do not yet allow for other days.</source>
        <translation>Die Spannen berücksichtigen andere Tage noch nicht.</translation>
    </message>
    <message>
        <source>The ranges are 95 % intervals, widened for the number of rows.</source>
        <translation>Die Spannen sind 95-%-Intervalle, erweitert nach der Zahl der Zeilen.</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>gleich</translation>
    </message>
    <message>
        <source>%1 more in 100</source>
        <translation>%1 von 100 mehr</translation>
    </message>
    <message>
        <source>%1 fewer in 100</source>
        <translation>%1 von 100 weniger</translation>
    </message>
    <message>
        <source>%1 % longer</source>
        <translation>%1 % länger</translation>
    </message>
    <message>
        <source>%1 % shorter</source>
        <translation>%1 % kürzer</translation>
    </message>
    <message>
        <source>almost anything</source>
        <translation>fast alles</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>With %1, %3 more trials in 100 succeeded than with %2.</source>
        <translation>Mit %1 gelangen %3 von 100 Versuchen mehr als mit %2.</translation>
    </message>
    <message>
        <source>With %1, %3 fewer trials in 100 succeeded than with %2.</source>
        <translation>Mit %1 gelangen %3 von 100 Versuchen weniger als mit %2.</translation>
    </message>
    <message>
        <source>With %1, it took %3 % more time to start moving than with %2.</source>
        <translation>Mit %1 dauerte es bis zum Bewegungsbeginn %3 % länger als mit %2.</translation>
    </message>
    <message>
        <source>With %1, it took %3 % less time to start moving than with %2.</source>
        <translation>Mit %1 dauerte es bis zum Bewegungsbeginn %3 % kürzer als mit %2.</translation>
    </message>
    <message>
        <source>With %1, movements took %3 % more time than with %2.</source>
        <translation>Mit %1 dauerten die Bewegungen %3 % länger als mit %2.</translation>
    </message>
    <message>
        <source>With %1, movements took %3 % less time than with %2.</source>
        <translation>Mit %1 dauerten die Bewegungen %3 % kürzer als mit %2.</translation>
    </message>
    <message>
        <source>With %1, it took %3 % more time to look at the target than with %2.</source>
        <translation>Mit %1 dauerte es bis zum Blick auf das Ziel %3 % länger als mit %2.</translation>
    </message>
    <message>
        <source>With %1, it took %3 % less time to look at the target than with %2.</source>
        <translation>Mit %1 dauerte es bis zum Blick auf das Ziel %3 % kürzer als mit %2.</translation>
    </message>
    <message>
        <source>It is too early to say, as people differ from day to day. Compare these looks in at least %1 sessions.</source>
        <translation>Für eine Aussage ist es zu früh, denn die Tagesform schwankt. Vergleichen Sie diese Darstellungen in mindestens %1 Durchgängen.</translation>
    </message>
    <message>
        <source>No difference is clear so far. The looks may still differ as much as the ranges show.</source>
        <translation>Bisher ist kein Unterschied deutlich. Die Darstellungen können sich dennoch so stark unterscheiden, wie die Spannen zeigen.</translation>
    </message>
    <message>
        <source>Targets found</source>
        <translation>Gefundene Ziele</translation>
    </message>
    <message>
        <source>First glance</source>
        <translation>Erster Blick</translation>
    </message>
    <message>
        <source>Looks</source>
        <translation>Darstellungen</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Darstellung</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Ziele</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gefunden</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>Sessions: %1. Whole rounds: %2. In a round, each look meets the same targets; no other trial counts here. Times are compared target by target, where both looks succeeded.</source>
        <translation>Durchgänge: %1. Vollständige Runden: %2. In einer Runde trifft jede Darstellung auf dieselben Ziele; andere Versuche zählen hier nicht. Zeiten werden Ziel für Ziel verglichen, wo beide Darstellungen zum Erfolg führten.</translation>
    </message>
    <message>
        <source>The looks cannot be compared yet. That takes a whole round, in which each of them meets the same targets.</source>
        <translation>Die Darstellungen lassen sich noch nicht vergleichen. Dazu braucht es eine vollständige Runde, in der jede auf dieselben Ziele trifft.</translation>
    </message>
    <message>
        <source>With %1, %3 more targets in 100 were found than with %2.</source>
        <translation>Mit %1 wurden %3 von 100 Zielen mehr gefunden als mit %2.</translation>
    </message>
    <message>
        <source>With %1, %3 fewer targets in 100 were found than with %2.</source>
        <translation>Mit %1 wurden %3 von 100 Zielen weniger gefunden als mit %2.</translation>
    </message>
</context>
<context>
    <name>limn::ui::AdviceBar</name>
    <message>
        <source>Click a thing, and then drag it. Drag anywhere else to look around, with Shift to slide. The wheel zooms.</source>
        <translation>Klicken Sie ein Objekt an und ziehen Sie es. Ziehen Sie anderswo, um sich umzusehen, mit Umschalt zum Verschieben. Das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>%1 (1 of %2 warnings)</source>
        <translation>%1 (1 von %2 Warnungen)</translation>
    </message>
    <message>
        <source>There is no target for the patient to aim at.</source>
        <translation>Es gibt kein Ziel, das der Patient ansteuern könnte.</translation>
    </message>
    <message>
        <source>Add a target</source>
        <translation>Ziel hinzufügen</translation>
    </message>
    <message>
        <source>There is no item for the patient to carry.</source>
        <translation>Es gibt keinen Gegenstand, den der Patient bewegen könnte.</translation>
    </message>
    <message>
        <source>Add a cube</source>
        <translation>Würfel hinzufügen</translation>
    </message>
    <message>
        <source>“%1” has no target to go to. The nearest is “%2”.</source>
        <translation>„%1“ hat kein Ziel. Am nächsten liegt „%2“.</translation>
    </message>
    <message>
        <source>Use that target</source>
        <translation>Dieses Ziel nehmen</translation>
    </message>
    <message>
        <source>A path needs at least two targets.</source>
        <translation>Ein Weg braucht mindestens zwei Ziele.</translation>
    </message>
    <message>
        <source>“%1” is an item, but nothing is carried in this task.</source>
        <translation>„%1“ ist ein Gegenstand, aber in dieser Aufgabe wird nichts bewegt.</translation>
    </message>
    <message>
        <source>Make it a target</source>
        <translation>Zum Ziel machen</translation>
    </message>
    <message>
        <source>“%1” is too large for one hand to take.</source>
        <translation>„%1“ ist zu groß für eine Hand.</translation>
    </message>
    <message>
        <source>Make it hand-sized</source>
        <translation>Handgroß machen</translation>
    </message>
    <message>
        <source>“%1” is too small to see and touch.</source>
        <translation>„%1“ ist zu klein zum Sehen und Berühren.</translation>
    </message>
    <message>
        <source>“%1” is out of the patient&apos;s reach.</source>
        <translation>„%1“ liegt außer Reichweite des Patienten.</translation>
    </message>
    <message>
        <source>Bring it within reach</source>
        <translation>In Reichweite holen</translation>
    </message>
    <message>
        <source>“%1” has nothing under it, and would fall.</source>
        <translation>Unter „%1“ ist nichts, es würde herunterfallen.</translation>
    </message>
    <message>
        <source>Put it on the table</source>
        <translation>Auf den Tisch stellen</translation>
    </message>
    <message>
        <source>Looks will not make “%1” stand out, because it is in the part “%2”.</source>
        <translation>Darstellungen heben „%1“ nicht hervor, weil es im Bereich „%2“ liegt.</translation>
    </message>
    <message>
        <source>Put it in the right part</source>
        <translation>In den richtigen Bereich</translation>
    </message>
</context>
<context>
    <name>limn::ui::BackupCard</name>
    <message>
        <source>Back up…</source>
        <translation>Sichern…</translation>
    </message>
    <message>
        <source>Where should the backup go?</source>
        <translation>Wohin soll gesichert werden?</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Wiederherstellen…</translation>
    </message>
    <message>
        <source>Choose a backup</source>
        <translation>Sicherung wählen</translation>
    </message>
    <message>
        <source>Limn&apos;s backups (*.db *.encrypted)</source>
        <translation>Sicherungen von Limn (*.db *.encrypted)</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Sicherungen</translation>
    </message>
    <message>
        <source>Limn keeps a copy each day, on this computer. To be safe if the computer fails, back up to another disk too.</source>
        <translation>Limn legt täglich eine Kopie auf diesem Computer an. Sichern Sie für den Fall eines Defekts auch auf einen anderen Datenträger.</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Sichern</translation>
    </message>
    <message>
        <source>Protect it with a passphrase</source>
        <translation>Mit einer Passphrase schützen</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Passphrase</translation>
    </message>
    <message>
        <source>The same again</source>
        <translation>Noch einmal</translation>
    </message>
    <message>
        <source>Keep it somewhere safe. Without it, nobody can open the backup.</source>
        <translation>Bewahren Sie sie sicher auf. Ohne sie kann niemand die Sicherung öffnen.</translation>
    </message>
    <message>
        <source>A backup holds every patient&apos;s records. Protect one that leaves this room.</source>
        <translation>Eine Sicherung enthält die Daten aller Patienten. Schützen Sie jede, die diesen Raum verlässt.</translation>
    </message>
    <message>
        <source>Restore this backup?</source>
        <translation>Diese Sicherung wiederherstellen?</translation>
    </message>
    <message>
        <source>Everything goes back to how it was then. What is here now is kept as a backup of its own.</source>
        <translation>Alles wird auf den damaligen Stand zurückgesetzt. Der jetzige Stand bleibt als eigene Sicherung erhalten.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Wird gesichert…</translation>
    </message>
    <message>
        <source>Backed up to %1</source>
        <translation>Gesichert nach %1</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>Wird wiederhergestellt…</translation>
    </message>
    <message>
        <source>The backup is restored.</source>
        <translation>Die Sicherung ist wiederhergestellt.</translation>
    </message>
    <message>
        <source>The two passphrases differ.</source>
        <translation>Die beiden Passphrasen stimmen nicht überein.</translation>
    </message>
</context>
<context>
    <name>limn::ui::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Read it all…</source>
        <translation>Alles lesen…</translation>
    </message>
    <message>
        <source>The whole message</source>
        <translation>Die ganze Meldung</translation>
    </message>
</context>
<context>
    <name>limn::ui::CatalogueDialog</name>
    <message>
        <source>Add furniture</source>
        <translation>Möbel hinzufügen</translation>
    </message>
    <message>
        <source>Search furniture</source>
        <translation>Möbel suchen</translation>
    </message>
    <message>
        <source>Search, as in “cup” or “kitchen”</source>
        <translation>Suchen, etwa „Tasse“ oder „Küche“</translation>
    </message>
    <message>
        <source>Furniture</source>
        <translation>Möbel</translation>
    </message>
    <message>
        <source>Reading the catalogue…</source>
        <translation>Katalog wird gelesen…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Keine Treffer.</translation>
    </message>
    <message>
        <source>%1 × %2 × %3 cm.  %4</source>
        <translation>%1 × %2 × %3 cm.  %4</translation>
    </message>
</context>
<context>
    <name>limn::ui::Cautions</name>
    <message>
        <source>Precautions</source>
        <translation>Vorsichtsmaßnahmen</translation>
    </message>
    <message>
        <source>Precautions: %1</source>
        <translation>Vorsichtsmaßnahmen: %1</translation>
    </message>
    <message>
        <source>Sickness reached %1 of %2.</source>
        <translation>Die Übelkeit erreichte %1 von %2.</translation>
    </message>
    <message>
        <source>Pain reached %1 of %2.</source>
        <translation>Der Schmerz erreichte %1 von %2.</translation>
    </message>
    <message>
        <source>Fatigue reached %1 of %2.</source>
        <translation>Die Erschöpfung erreichte %1 von %2.</translation>
    </message>
    <message>
        <source>The patient felt unwell.</source>
        <translation>Dem Patienten wurde unwohl.</translation>
    </message>
    <message>
        <source>At the last visit (%1): %2</source>
        <translation>Beim letzten Termin (%1): %2</translation>
    </message>
</context>
<context>
    <name>limn::ui::ComparisonPanel</name>
    <message>
        <source>Trials in each turn</source>
        <translation>Versuche je Block</translation>
    </message>
    <message>
        <source>To end on a whole round, the exercise will have %1 trials in place of %2.</source>
        <translation>Damit die Übung mit einer vollständigen Runde endet, hat sie %1 statt %2 Versuche.</translation>
    </message>
    <message>
        <source>Looks to compare</source>
        <translation>Zu vergleichende Darstellungen</translation>
    </message>
    <message>
        <source>How many trials a look has before the next takes over.</source>
        <translation>Wie viele Versuche eine Darstellung hat, bevor die nächste übernimmt.</translation>
    </message>
    <message>
        <source>To learn which look suits this patient, tick two or more. They take turns on the same targets, in a new order each session. Progress shows the difference.</source>
        <translation>Um herauszufinden, welche Darstellung zu diesem Patienten passt, kreuzen Sie mindestens zwei an. Sie wechseln sich an denselben Zielen ab, in jedem Durchgang in neuer Reihenfolge. „Fortschritt“ zeigt den Unterschied.</translation>
    </message>
    <message>
        <source>A round gives each look one turn, and has %1 trials.</source>
        <translation>In einer Runde ist jede Darstellung einmal an der Reihe; sie hat %1 Versuche.</translation>
    </message>
</context>
<context>
    <name>limn::ui::CorrectionDialog</name>
    <message>
        <source>Move to another patient</source>
        <translation>Zu einem anderen Patienten verschieben</translation>
    </message>
    <message>
        <source>Strike out</source>
        <translation>Streichen</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Streichung aufheben</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Zu</translation>
    </message>
    <message>
        <source>Choose the patient</source>
        <translation>Patient wählen</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archiviert</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Only “%1”, %2</source>
        <translation>Nur „%1“, %2</translation>
    </message>
    <message>
        <source>The whole visit of %1</source>
        <translation>Der ganze Termin am %1</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Its results and notes go along, and leave this patient&apos;s history.</source>
        <translation>Ergebnisse und Notizen wandern mit und verschwinden aus dem Verlauf dieses Patienten.</translation>
    </message>
    <message>
        <source>It stays in the history, but no longer counts in progress, reports or exports. It can be put back.</source>
        <translation>Er bleibt im Verlauf, zählt aber nicht mehr für Fortschritt, Berichte und Exporte. Die Streichung lässt sich aufheben.</translation>
    </message>
    <message>
        <source>It counts in progress, reports and exports again.</source>
        <translation>Er zählt wieder für Fortschritt, Berichte und Exporte.</translation>
    </message>
    <message>
        <source>The reason is kept in the audit trail.</source>
        <translation>Der Grund wird im Änderungsprotokoll festgehalten.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Choose the patient whose visit this was.</source>
        <translation>Wählen Sie den Patienten, dessen Termin das war.</translation>
    </message>
    <message>
        <source>Give a reason.</source>
        <translation>Geben Sie einen Grund an.</translation>
    </message>
    <message>
        <source>Moved to %1</source>
        <translation>Verschoben zu %1</translation>
    </message>
    <message>
        <source>Struck out. It no longer counts.</source>
        <translation>Gestrichen. Er zählt nicht mehr.</translation>
    </message>
    <message>
        <source>Put back. It counts again.</source>
        <translation>Streichung aufgehoben. Er zählt wieder.</translation>
    </message>
</context>
<context>
    <name>limn::ui::DateField</name>
    <message>
        <source>“%1” is not a date. Type the day, month and year, as in %2.</source>
        <translation>„%1“ ist kein Datum. Geben Sie Tag, Monat und Jahr ein, etwa %2.</translation>
    </message>
    <message>
        <source>Read as %1</source>
        <translation>Gelesen als %1</translation>
    </message>
    <message>
        <source>For example, %1</source>
        <translation>Zum Beispiel %1</translation>
    </message>
</context>
<context>
    <name>limn::ui::Dialog</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>limn::ui::Editor</name>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>← Back</source>
        <translation>← Zurück</translation>
    </message>
    <message>
        <source>Leave without saving?</source>
        <translation>Ohne Speichern verlassen?</translation>
    </message>
    <message>
        <source>Your changes here have not been saved.</source>
        <translation>Ihre Änderungen hier sind nicht gespeichert.</translation>
    </message>
    <message>
        <source>Discard changes</source>
        <translation>Änderungen verwerfen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>If you keep both, yours is saved as “%1”.</source>
        <translation>Wenn Sie beide behalten, wird Ihre Fassung als „%1“ gespeichert.</translation>
    </message>
    <message>
        <source>Or yours can replace it.</source>
        <translation>Oder Ihre Fassung ersetzt die vorhandene.</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Beide behalten</translation>
    </message>
    <message>
        <source>There is already one called “%1”</source>
        <translation>„%1“ gibt es bereits</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n weiterer</numerusform>
            <numerusform>%n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>It is in no patient&apos;s plan.</source>
        <translation>Kein Plan eines Patienten enthält dies.</translation>
    </message>
    <message>
        <source>Patients whose plan has it: %1.</source>
        <translation>Patienten, deren Plan sie enthält: %1.</translation>
    </message>
    <message>
        <source>Templates that have it: %1.</source>
        <translation>Vorlagen, die sie enthalten: %1.</translation>
    </message>
</context>
<context>
    <name>limn::ui::EffectPanel</name>
    <message>
        <source>Show every setting</source>
        <translation>Alle Einstellungen zeigen</translation>
    </message>
    <message>
        <source>Another picture…</source>
        <translation>Anderes Bild…</translation>
    </message>
</context>
<context>
    <name>limn::ui::ExerciseEditor</name>
    <message>
        <source>Exercise</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Wohnung</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Schieben</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>Heben</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Free view</source>
        <translation>Freie Sicht</translation>
    </message>
    <message>
        <source>Patient&apos;s view</source>
        <translation>Patientensicht</translation>
    </message>
    <message>
        <source>As it appears in plans and results.</source>
        <translation>So erscheint er in Plänen und Ergebnissen.</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>A reminder for whoever plans with it.</source>
        <translation>Eine Gedächtnisstütze für alle, die damit planen.</translation>
    </message>
    <message>
        <source>What the patient does with the items and targets.</source>
        <translation>Was der Patient mit den Gegenständen und Zielen tut.</translation>
    </message>
    <message>
        <source>Usual look</source>
        <translation>Übliche Darstellung</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Furniture…</source>
        <translation>Möbel…</translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>Modell hinzufügen</translation>
    </message>
    <message>
        <source>Models (*.gltf *.glb *.obj *.fbx *.dae *.ply *.stl *.zip *.usdz)</source>
        <translation>Modelle (*.gltf *.glb *.obj *.fbx *.dae *.ply *.stl *.zip *.usdz)</translation>
    </message>
    <message>
        <source>A scan of a home…</source>
        <translation>Wohnungsscan…</translation>
    </message>
    <message>
        <source>Add a scan of a home</source>
        <translation>Wohnungsscan hinzufügen</translation>
    </message>
    <message>
        <source>Scans (*.glb *.gltf *.obj *.fbx *.dae *.stl *.ply *.splat *.spz *.las *.laz *.e57 *.pcd *.pts *.ptx *.xyz *.zip);;All files (*)</source>
        <translation>Scans (*.glb *.gltf *.obj *.fbx *.dae *.stl *.ply *.splat *.spz *.las *.laz *.e57 *.pcd *.pts *.ptx *.xyz *.zip);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>A cube</source>
        <translation>Würfel</translation>
    </message>
    <message>
        <source>A tray</source>
        <translation>Schale</translation>
    </message>
    <message>
        <source>A button</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>It cannot be saved yet. %1</source>
        <translation>Speichern ist noch nicht möglich. %1</translation>
    </message>
    <message>
        <source>“%1” is saved, for the patient whose home it is.</source>
        <translation>„%1“ ist gespeichert, für den Patienten, dessen Wohnung es ist.</translation>
    </message>
    <message>
        <source>“%1” is saved, for every patient whose plan has it.</source>
        <translation>„%1“ ist gespeichert, für jeden Patienten, dessen Plan die Übung enthält.</translation>
    </message>
    <message>
        <source>“%1” is saved, and can be chosen in a plan.</source>
        <translation>„%1“ ist gespeichert und kann in einem Plan gewählt werden.</translation>
    </message>
    <message>
        <source>Delete “%1”?</source>
        <translation>„%1“ löschen?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Things and task</source>
        <translation>Objekte und Aufgabe</translation>
    </message>
    <message>
        <source>Save as a copy…</source>
        <translation>Als Kopie speichern…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>New exercise…</source>
        <translation>Neue Übung…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The look that a plan starts with.</source>
        <translation>Die Darstellung, mit der ein Plan beginnt.</translation>
    </message>
    <message>
        <source>A 3D model from a file…</source>
        <translation>3D-Modell aus einer Datei…</translation>
    </message>
    <message>
        <source>A part</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>New part</source>
        <translation>Neuer Bereich</translation>
    </message>
    <message>
        <source>Reset to the original…</source>
        <translation>Auf das Original zurücksetzen…</translation>
    </message>
    <message>
        <source>There are no changes to save.</source>
        <translation>Es gibt keine Änderungen zu speichern.</translation>
    </message>
    <message>
        <source>Under Task, give it a name that no other exercise has.</source>
        <translation>Geben Sie ihr unter „Aufgabe“ einen Namen, den keine andere Übung hat.</translation>
    </message>
    <message>
        <source>Save over “%1”?</source>
        <translation>„%1“ überschreiben?</translation>
    </message>
    <message>
        <source>Change “%1” for every patient?</source>
        <translation>„%1“ für alle Patienten ändern?</translation>
    </message>
    <message>
        <source>To leave it as it is, save your changes as a copy.</source>
        <translation>Soll das Original bleiben, speichern Sie Ihre Änderungen als Kopie.</translation>
    </message>
    <message>
        <source>Save over it</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Change it for everyone</source>
        <translation>Für alle ändern</translation>
    </message>
    <message>
        <source>Every plan that has it, now or later, gets the change. Past sessions do not.</source>
        <translation>Jeder Plan, der sie jetzt oder später enthält, erhält die Änderung. Frühere Durchgänge nicht.</translation>
    </message>
    <message>
        <source>It becomes one patient&apos;s home. Everyone else gets the original exercise.</source>
        <translation>Sie wird zur Wohnung eines Patienten. Alle anderen erhalten die ursprüngliche Übung.</translation>
    </message>
    <message>
        <source>It becomes one patient&apos;s home, and leaves everyone else&apos;s plan.</source>
        <translation>Sie wird zur Wohnung eines Patienten und verschwindet aus den Plänen aller anderen.</translation>
    </message>
    <message>
        <source>You can reset it to the original later, under More.</source>
        <translation>Unter „Mehr“ können Sie später das Original zurückholen.</translation>
    </message>
    <message>
        <source>Save as a copy</source>
        <translation>Als Kopie speichern</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (Kopie)</translation>
    </message>
    <message>
        <source>Start with</source>
        <translation>Beginnen mit</translation>
    </message>
    <message>
        <source>A table with one cube and one tray</source>
        <translation>Ein Tisch mit einem Würfel und einer Schale</translation>
    </message>
    <message>
        <source>New exercise</source>
        <translation>Neue Übung</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Anlegen</translation>
    </message>
    <message>
        <source>Reset “%1” to the original?</source>
        <translation>„%1“ auf das Original zurücksetzen?</translation>
    </message>
    <message>
        <source>Every change that was made to it is lost, for everyone.</source>
        <translation>Alle Änderungen daran gehen verloren, für alle.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>“%1” is as it first was.</source>
        <translation>„%1“ ist wieder wie ursprünglich.</translation>
    </message>
    <message>
        <source>It leaves every plan that has it. Past sessions keep their copies.</source>
        <translation>Sie verschwindet aus jedem Plan, der sie enthält. Frühere Durchgänge behalten ihre Kopien.</translation>
    </message>
    <message>
        <source>“%1” is deleted.</source>
        <translation>„%1“ ist gelöscht.</translation>
    </message>
    <message>
        <source>Cube</source>
        <translation>Würfel</translation>
    </message>
    <message>
        <source>Tray</source>
        <translation>Schale</translation>
    </message>
    <message>
        <source>Button</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>Start</source>
        <comment>the first viewpoint</comment>
        <translation>Start</translation>
    </message>
</context>
<context>
    <name>limn::ui::ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Tables (CSV)</source>
        <translation>Tabellen (CSV)</translation>
    </message>
    <message>
        <source>Tables for Excel with decimal commas</source>
        <translation>Tabellen für Excel mit Dezimalkomma</translation>
    </message>
    <message>
        <source>Everything, with all settings (JSON)</source>
        <translation>Alles, mit allen Einstellungen (JSON)</translation>
    </message>
    <message>
        <source>Movements for research (Motion-BIDS)</source>
        <translation>Bewegungen für die Forschung (Motion-BIDS)</translation>
    </message>
    <message>
        <source>For a health record system (FHIR)</source>
        <translation>Für ein Klinikinformationssystem (FHIR)</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>The session of %1</source>
        <translation>Der Durchgang vom %1</translation>
    </message>
    <message>
        <source>All of this patient&apos;s (%1)</source>
        <translation>Alle dieses Patienten (%1)</translation>
    </message>
    <message>
        <source>As</source>
        <translation>Als</translation>
    </message>
    <message>
        <source>Leave out who it is, the dates and my notes</source>
        <translation>Identität, Datumsangaben und meine Notizen weglassen</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>Where should the export go?</source>
        <translation>Wohin soll exportiert werden?</translation>
    </message>
    <message>
        <source>Visit note: one page for the patient&apos;s file (PDF)</source>
        <translation>Terminbericht: eine Seite für die Patientenakte (PDF)</translation>
    </message>
    <message>
        <source>A report with every measure (PDF)</source>
        <translation>Ein Bericht mit allen Messgrößen (PDF)</translation>
    </message>
    <message>
        <source>The visit of %1</source>
        <translation>Der Termin am %1</translation>
    </message>
</context>
<context>
    <name>limn::ui::FitPanel</name>
    <message>
        <source>Posture</source>
        <translation>Haltung</translation>
    </message>
    <message>
        <source>For a reclined patient, the room tips so that the table lies where they look.</source>
        <translation>Für einen zurückgelehnten Patienten kippt der Raum, sodass der Tisch in seiner Blickrichtung liegt.</translation>
    </message>
    <message>
        <source>As in the exercise</source>
        <translation>Wie in der Übung</translation>
    </message>
    <message>
        <source>Seated</source>
        <translation>Sitzend</translation>
    </message>
    <message>
        <source>Standing</source>
        <translation>Stehend</translation>
    </message>
    <message>
        <source>Reclined</source>
        <translation>Zurückgelehnt</translation>
    </message>
    <message>
        <source>Table height</source>
        <translation>Tischhöhe</translation>
    </message>
    <message>
        <source>Set the posture, and match a real table so that the patient can rest their arms on it.</source>
        <translation>Wählen Sie die Haltung und die Höhe eines echten Tisches, damit der Patient die Arme darauf ablegen kann.</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spiegel</translation>
    </message>
    <message>
        <source>The sound hand also moves the other one that the patient sees.</source>
        <translation>Die nicht betroffene Hand bewegt auch die andere, die der Patient sieht.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Left hand moves both</source>
        <translation>Links bewegt beide</translation>
    </message>
    <message>
        <source>Right hand moves both</source>
        <translation>Rechts bewegt beide</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Of the text in the headset.</source>
        <translation>Des Textes in der VR-Brille.</translation>
    </message>
    <message>
        <source>Track the eyes</source>
        <translation>Augen erfassen</translation>
    </message>
    <message>
        <source>If the headset can, it records where the patient looks, and how soon they look at each target. Otherwise Limn goes by the head.</source>
        <translation>Wenn die VR-Brille es kann, zeichnet sie auf, wohin der Patient blickt und wie schnell er jedes Ziel ansieht. Sonst richtet sich Limn nach dem Kopf.</translation>
    </message>
    <message>
        <source>Left hand</source>
        <translation>Linke Hand</translation>
    </message>
    <message>
        <source>Right hand</source>
        <translation>Rechte Hand</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Reichweite</translation>
    </message>
    <message>
        <source>Takes hold</source>
        <translation>Greift</translation>
    </message>
    <message>
        <source>By pinch or whole hand</source>
        <translation>Mit Fingern oder Hand</translation>
    </message>
    <message>
        <source>By pinch</source>
        <translation>Mit Pinzettengriff</translation>
    </message>
    <message>
        <source>With the whole hand</source>
        <translation>Mit der ganzen Hand</translation>
    </message>
    <message>
        <source>How far the hand must close to take hold. Lower it for a weak hand.</source>
        <translation>Wie weit sich die Hand zum Greifen schließen muss. Für eine schwache Hand verringern.</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>The hand that the patient sees goes this many times as far as the real one.</source>
        <translation>Die Hand, die der Patient sieht, bewegt sich um diesen Faktor weiter als die echte.</translation>
    </message>
    <message>
        <source>Not measured yet. It is measured in the headset, during a session.</source>
        <translation>Noch nicht gemessen. Sie wird während eines Durchgangs in der VR-Brille gemessen.</translation>
    </message>
    <message>
        <source>Measured in a simulation, so it is not used with a real headset.</source>
        <translation>In einer Simulation gemessen, gilt daher nicht mit einer echten VR-Brille.</translation>
    </message>
    <message>
        <source>Warn of a lean from</source>
        <translation>Vorlehnen melden ab</translation>
    </message>
    <message>
        <source>Limn warns you when the patient&apos;s head follows a reach this far, which shows that they lean instead of reaching.</source>
        <translation>Limn warnt Sie, wenn der Kopf des Patienten einer Reichbewegung so weit folgt. Das zeigt, dass er sich vorlehnt, statt zu reichen.</translation>
    </message>
    <message>
        <source>A hand that cannot close can take hold by keeping still at a thing, and let go by keeping still over its place.</source>
        <translation>Eine Hand, die sich nicht schließen kann, greift durch Stillhalten am Gegenstand und lässt durch Stillhalten über seinem Platz los.</translation>
    </message>
    <message>
        <source>By keeping still</source>
        <translation>Durch Stillhalten</translation>
    </message>
    <message>
        <source>Must close</source>
        <translation>Nötiger Handschluss</translation>
    </message>
    <message>
        <source>Keeps still for</source>
        <translation>Hält still für</translation>
    </message>
    <message>
        <source>How long the hand must keep still.</source>
        <translation>Wie lange die Hand stillhalten muss.</translation>
    </message>
    <message>
        <source>Enlarge moves</source>
        <translation>Bewegung vergrößern</translation>
    </message>
</context>
<context>
    <name>limn::ui::Form</name>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>%1, across</source>
        <translation>%1, quer</translation>
    </message>
    <message>
        <source>%1, up</source>
        <translation>%1, senkrecht</translation>
    </message>
    <message>
        <source>%1, along</source>
        <translation>%1, längs</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
</context>
<context>
    <name>limn::ui::HeadsetState</name>
    <message>
        <source>Left hand tracked</source>
        <translation>Linke Hand erfasst</translation>
    </message>
    <message>
        <source>Left hand out of sight</source>
        <translation>Linke Hand außer Sicht</translation>
    </message>
    <message>
        <source>Right hand tracked</source>
        <translation>Rechte Hand erfasst</translation>
    </message>
    <message>
        <source>Right hand out of sight</source>
        <translation>Rechte Hand außer Sicht</translation>
    </message>
    <message>
        <source>Picture is slow: %L1 a second</source>
        <translation>Bild ruckelt: %L1 pro Sekunde</translation>
    </message>
    <message>
        <source>Picture is smooth: %L1 a second</source>
        <translation>Bild flüssig: %L1 pro Sekunde</translation>
    </message>
</context>
<context>
    <name>limn::ui::HelpWindow</name>
    <message>
        <source>← Back</source>
        <translation>← Zurück</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>On this page</source>
        <translation>Auf dieser Seite</translation>
    </message>
    <message>
        <source>Limn Help</source>
        <translation>Limn-Hilfe (auf Englisch)</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Auf dieser Seite suchen</translation>
    </message>
</context>
<context>
    <name>limn::ui::HistoryPage</name>
    <message>
        <source>Replay</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>No trial was finished.</source>
        <translation>Kein Versuch wurde beendet.</translation>
    </message>
    <message>
        <source>A typical successful trial</source>
        <translation>Ein typischer erfolgreicher Versuch</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Wird exportiert…</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
    </message>
    <message>
        <source>No visits yet. Start one from the plan, and it will be here with its results.</source>
        <translation>Noch keine Termine. Starten Sie einen im Plan, dann erscheint er hier mit seinen Ergebnissen.</translation>
    </message>
    <message>
        <source>Visit note…</source>
        <translation>Terminbericht…</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Korrigieren</translation>
    </message>
    <message>
        <source>Move to another patient…</source>
        <translation>Zu einem anderen Patienten verschieben…</translation>
    </message>
    <message>
        <source>Strike out…</source>
        <translation>Streichen…</translation>
    </message>
    <message>
        <source>Put back…</source>
        <translation>Streichung aufheben…</translation>
    </message>
    <message>
        <source>Copies the note as text, to paste into the clinic&apos;s record system, and saves it as a PDF.</source>
        <translation>Kopiert den Bericht als Text zum Einfügen in das Dokumentationssystem der Klinik und speichert ihn als PDF.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>All measures</source>
        <translation>Alle Messgrößen</translation>
    </message>
    <message>
        <source>The visit of %1</source>
        <translation>Der Termin am %1</translation>
    </message>
    <message>
        <source>What is struck out is not measured.</source>
        <translation>Gestrichenes wird nicht ausgewertet.</translation>
    </message>
    <message>
        <source>The visit note is copied, ready to paste.</source>
        <translation>Der Terminbericht ist kopiert und kann eingefügt werden.</translation>
    </message>
    <message>
        <source>Save the visit note</source>
        <translation>Terminbericht speichern</translation>
    </message>
    <message>
        <source>The visit note is copied, ready to paste, and saved as %1</source>
        <translation>Der Terminbericht ist kopiert, kann eingefügt werden und ist gespeichert als %1</translation>
    </message>
</context>
<context>
    <name>limn::ui::HomeEditor</name>
    <message>
        <source>Scan</source>
        <translation>Scan</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Orte</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Oberhalb von</translation>
    </message>
    <message>
        <source>Hides the ceiling, so that you can see into the rooms. The patient sees it all.</source>
        <translation>Blendet die Decke aus, damit Sie in die Räume sehen können. Der Patient sieht alles.</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Cut away</source>
        <translation>Wegschneiden</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Von oben</translation>
    </message>
    <message>
        <source>Patient&apos;s eyes</source>
        <translation>Patientensicht</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Drag to look around, with Shift to slide. The wheel zooms.</source>
        <translation>Ziehen Sie, um sich umzusehen, mit Umschalt zum Verschieben. Das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>Without a mouse, aim with the arrow keys and press Enter. Plus and minus zoom, and Ctrl with an arrow turns.</source>
        <translation>Ohne Maus zielen Sie mit den Pfeiltasten und drücken die Eingabetaste. Plus und Minus zoomen, Strg mit einer Pfeiltaste dreht.</translation>
    </message>
    <message>
        <source>The scan has no point there. %1</source>
        <translation>Dort hat der Scan keinen Punkt. %1</translation>
    </message>
</context>
<context>
    <name>limn::ui::HomeView</name>
    <message>
        <source>The home</source>
        <translation>Die Wohnung</translation>
    </message>
    <message>
        <source>The arrow keys move a pointer, Enter clicks there, and plus and minus zoom. With Ctrl, the arrow keys turn the view.</source>
        <translation>Die Pfeiltasten bewegen einen Zeiger, die Eingabetaste klickt dort, Plus und Minus zoomen. Mit Strg drehen die Pfeiltasten die Ansicht.</translation>
    </message>
    <message>
        <source>Preparing the home…</source>
        <translation>Wohnung wird vorbereitet…</translation>
    </message>
</context>
<context>
    <name>limn::ui::ImportDialog</name>
    <message>
        <source>Reading %1…</source>
        <translation>%1 wird gelesen…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
</context>
<context>
    <name>limn::ui::Inspector</name>
    <message>
        <source>Click something in the room, or in the list, to change it.</source>
        <translation>Klicken Sie im Raum oder in der Liste auf etwas, um es zu ändern.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>As it appears in the results.</source>
        <translation>So erscheint er in den Ergebnissen.</translation>
    </message>
    <message>
        <source>An item is carried to a target. A target is where it goes, or what is touched. Taking or touching a distractor is an error.</source>
        <translation>Ein Gegenstand wird zu einem Ziel gebracht. Ein Ziel ist sein Platz oder das, was berührt wird. Einen Ablenker zu greifen oder zu berühren ist ein Fehler.</translation>
    </message>
    <message>
        <source>Scenery</source>
        <translation>Kulisse</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Gegenstand</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Distractor</source>
        <translation>Ablenker</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>Gehört zu</translation>
    </message>
    <message>
        <source>The target in which it belongs.</source>
        <translation>Das Ziel, zu dem er gehört.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>A heavy thing lags behind the hand.</source>
        <translation>Ein schweres Objekt folgt der Hand verzögert.</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>From its size</source>
        <translation>Nach Größe</translation>
    </message>
    <message>
        <source>Place, in cm</source>
        <translation>Position, in cm</translation>
    </message>
    <message>
        <source>To the patient&apos;s right, above the floor, and behind them.</source>
        <translation>Rechts vom Patienten, über dem Boden und hinter ihm.</translation>
    </message>
    <message>
        <source>Size, in cm</source>
        <translation>Größe, in cm</translation>
    </message>
    <message>
        <source>Its width, height and depth.</source>
        <translation>Breite, Höhe und Tiefe.</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>Tipped forward, turned to the left, and rolled.</source>
        <translation>Nach vorn gekippt, nach links gedreht und seitlich geneigt.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Its main colour.</source>
        <translation>Die Hauptfarbe.</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>So that colour is not the only way to tell things apart.</source>
        <translation>Damit sich die Dinge nicht nur an der Farbe unterscheiden lassen.</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Dreieck</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Stern</translation>
    </message>
    <message>
        <source>Tint</source>
        <translation>Tönung</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Better not the patient&apos;s name or address: it is sent to the VR computer.</source>
        <translation>Besser nicht Name oder Adresse des Patienten: Der Name geht an den VR-Computer.</translation>
    </message>
    <message>
        <source>Set up the home</source>
        <translation>Wohnung einrichten</translation>
    </message>
    <message>
        <source>Used as</source>
        <translation>Dient als</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>Nimmt auf</translation>
    </message>
    <message>
        <source>A word for what belongs in it, such as “blue”. Targets with the same word take the same items.</source>
        <translation>Ein Wort für das, was hineingehört, etwa „blau“. Ziele mit demselben Wort nehmen dieselben Gegenstände auf.</translation>
    </message>
    <message>
        <source>Such as “blue”</source>
        <translation>Etwa „blau“</translation>
    </message>
    <message>
        <source>Shades its colours. White leaves them as they are.</source>
        <translation>Tönt die Farben. Weiß lässt sie unverändert.</translation>
    </message>
    <message>
        <source>Make a copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Looks find a part by its name. If you rename a part that came with Limn, they no longer change it.</source>
        <translation>Darstellungen finden einen Bereich über seinen Namen. Benennen Sie einen mitgelieferten Bereich um, verändern sie ihn nicht mehr.</translation>
    </message>
    <message>
        <source>Never hidden by earlier parts</source>
        <translation>Vor früheren Bereichen zeigen</translation>
    </message>
    <message>
        <source>Its things are seen even behind those of a part that is higher in the list.</source>
        <translation>Seine Objekte sind auch hinter denen eines Bereichs zu sehen, der weiter oben in der Liste steht.</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>A look draws each part of the scene in its own style.</source>
        <translation>Eine Darstellung zeichnet jeden Bereich der Szene in einem eigenen Stil.</translation>
    </message>
</context>
<context>
    <name>limn::ui::LanguageCard</name>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>As the computer&apos;s</source>
        <translation>Wie der Computer</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (KI-übersetzt)</translation>
    </message>
    <message>
        <source>For this window and its reports. A model-translated language was written by an AI model, and no native speaker has checked it.</source>
        <translation>Für dieses Fenster und seine Berichte. Eine KI-übersetzte Sprache stammt von einem KI-Modell und wurde von keinem Muttersprachler geprüft.</translation>
    </message>
    <message>
        <source>Close Limn and open it again to change the language.</source>
        <translation>Schließen Sie Limn und öffnen Sie es erneut, um die Sprache zu wechseln.</translation>
    </message>
</context>
<context>
    <name>limn::ui::LayerPresets</name>
    <message>
        <source>Adjusted by you</source>
        <translation>Von Ihnen angepasst</translation>
    </message>
    <message>
        <source>The style in which this part is drawn.</source>
        <translation>Der Stil, in dem dieser Bereich gezeichnet wird.</translation>
    </message>
</context>
<context>
    <name>limn::ui::LayerTree</name>
    <message>
        <source>Item</source>
        <translation>Gegenstand</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Distractor</source>
        <translation>Ablenker</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Scan</translation>
    </message>
    <message>
        <source>The parts of the scene, and the things in them</source>
        <translation>Die Bereiche der Szene und ihre Objekte</translation>
    </message>
</context>
<context>
    <name>limn::ui::LeanView</name>
    <message>
        <source>The middle of the patient&apos;s view</source>
        <translation>Die Mitte der Patientensicht</translation>
    </message>
    <message>
        <source>The arrow keys peek around things, and Home goes back.</source>
        <translation>Mit den Pfeiltasten schauen Sie um Dinge herum, Pos1 führt zurück.</translation>
    </message>
</context>
<context>
    <name>limn::ui::LiveAlerts</name>
    <message>
        <source>The VR computer cannot keep up, so it redraws the room less often. The view still follows every move of the head and hands.</source>
        <translation>Der VR-Computer kommt nicht nach und zeichnet den Raum daher seltener neu. Das Bild folgt weiterhin jeder Bewegung von Kopf und Händen.</translation>
    </message>
    <message>
        <source>Bring the look back</source>
        <translation>Darstellung zurückholen</translation>
    </message>
    <message>
        <source>Ends the plain view. Press it once the patient feels well again.</source>
        <translation>Beendet die normale Darstellung. Drücken Sie hier, sobald es dem Patienten wieder gut geht.</translation>
    </message>
    <message>
        <source>The patient is leaning instead of reaching.</source>
        <translation>Der Patient lehnt sich vor, statt zu reichen.</translation>
    </message>
    <message>
        <source>Leans in this exercise: %L1</source>
        <translation>Vorlehnen in dieser Übung: %L1</translation>
    </message>
    <message>
        <source>The VR computer is not answering. Limn is trying again, and nothing is lost.</source>
        <translation>Der VR-Computer antwortet nicht. Limn versucht es weiter, und nichts geht verloren.</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Wird beendet…</translation>
    </message>
    <message>
        <source>Paused. %1</source>
        <translation>Pausiert. %1</translation>
    </message>
    <message>
        <source>Measuring reach. The patient follows the rings.</source>
        <translation>Die Reichweite wird gemessen. Der Patient folgt den Ringen.</translation>
    </message>
    <message>
        <source>The plain view is held, in the next exercises too, until you end it.</source>
        <translation>Die normale Darstellung bleibt, auch in den nächsten Übungen, bis Sie sie beenden.</translation>
    </message>
    <message>
        <source>The VR computer has not yet confirmed the pause and the plain view. If this stays, take the headset off.</source>
        <translation>Der VR-Computer hat Pause und normale Darstellung noch nicht bestätigt. Bleibt das so, nehmen Sie die VR-Brille ab.</translation>
    </message>
</context>
<context>
    <name>limn::ui::LivePage</name>
    <message>
        <source>Simulated: nobody wears a headset</source>
        <translation>Simuliert: Niemand trägt eine VR-Brille</translation>
    </message>
    <message>
        <source>What would be sent</source>
        <translation>Was gesendet würde</translation>
    </message>
    <message>
        <source>Next exercise</source>
        <translation>Nächste Übung</translation>
    </message>
    <message>
        <source>Trials done</source>
        <translation>Erledigte Versuche</translation>
    </message>
    <message>
        <source>Skip trial</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Recentre</source>
        <translation>Neu ausrichten</translation>
    </message>
    <message>
        <source>Puts the table in front of wherever the patient now faces.</source>
        <translation>Stellt den Tisch dorthin, wohin der Patient jetzt blickt.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Waiting for the headset&apos;s picture…</source>
        <translation>Warten auf das Bild der VR-Brille…</translation>
    </message>
    <message>
        <source>Back to the patient&apos;s view</source>
        <translation>Zurück zur Patientensicht</translation>
    </message>
    <message>
        <source>Send to the headset</source>
        <translation>An die VR-Brille senden</translation>
    </message>
    <message>
        <source>A message to the patient</source>
        <translation>Eine Nachricht an den Patienten</translation>
    </message>
    <message>
        <source>Sending the exercise to the headset…</source>
        <translation>Übung wird an die VR-Brille gesendet…</translation>
    </message>
    <message>
        <source>%1  ·  Exercise %2 of %3</source>
        <translation>%1  ·  Übung %2 von %3</translation>
    </message>
    <message>
        <source>The reach is measured, and the exercise now fits it.</source>
        <translation>Die Reichweite ist gemessen, und die Übung ist jetzt daran angepasst.</translation>
    </message>
    <message>
        <source>The reach was not measured: it was cancelled, or the hand was out of the headset&apos;s sight.</source>
        <translation>Die Reichweite wurde nicht gemessen: Die Messung wurde abgebrochen, oder die VR-Brille sah die Hand nicht.</translation>
    </message>
    <message>
        <source>Targets found</source>
        <translation>Gefundene Ziele</translation>
    </message>
    <message>
        <source>Successful trials</source>
        <translation>Erfolgreiche Versuche</translation>
    </message>
    <message>
        <source>Trials go on until you stop</source>
        <translation>Die Versuche laufen, bis Sie beenden</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Measure left reach</source>
        <translation>Reichweite links messen</translation>
    </message>
    <message>
        <source>Measure right reach</source>
        <translation>Reichweite rechts messen</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Darstellung</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>Feels unwell (Esc)</source>
        <translation>Unwohlsein (Esc)</translation>
    </message>
    <message>
        <source>Pauses at once, and takes every effect away until you bring the look back. It is noted in the patient&apos;s record.</source>
        <translation>Pausiert sofort und nimmt alle Effekte weg, bis Sie die Darstellung zurückholen. Das wird in der Patientenakte vermerkt.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>You are peeking. What the patient cannot see is only guessed.</source>
        <translation>Sie schauen um die Dinge herum. Was der Patient nicht sieht, ist nur geschätzt.</translation>
    </message>
    <message>
        <source>Drag the picture to peek around things. The patient notices nothing.</source>
        <translation>Ziehen Sie das Bild, um hinter Dinge zu schauen. Der Patient merkt nichts.</translation>
    </message>
    <message>
        <source>Show the patient a message, with Enter</source>
        <translation>Nachricht an den Patienten, mit Eingabetaste</translation>
    </message>
    <message>
        <source>Sending the home to the VR computer, %L1 %</source>
        <translation>Wohnung wird an den VR-Computer gesendet, %L1 %</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
    <message>
        <source>%L1 of %L2 trials done</source>
        <translation>%L1 von %L2 Versuchen erledigt</translation>
    </message>
    <message>
        <source>The VR computer is not answering.
Help the patient take the headset off.</source>
        <translation>Der VR-Computer antwortet nicht.
Helfen Sie dem Patienten, die VR-Brille abzunehmen.</translation>
    </message>
</context>
<context>
    <name>limn::ui::LookEditor</name>
    <message>
        <source>Add a picture</source>
        <translation>Bild hinzufügen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>The picture could not be added.</source>
        <translation>Das Bild konnte nicht hinzugefügt werden.</translation>
    </message>
    <message>
        <source>Exercise to preview it on</source>
        <translation>Übung für die Vorschau</translation>
    </message>
    <message>
        <source>The target</source>
        <translation>Das Ziel</translation>
    </message>
    <message>
        <source>Use in the plan</source>
        <translation>Im Plan verwenden</translation>
    </message>
    <message>
        <source>Shown on</source>
        <translation>Gezeigt an</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Effekte</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Darstellung</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Choose a picture to tile</source>
        <translation>Bild für das Muster wählen</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.heic *.heif *.avif *.webp *.tif *.tiff *.gif *.bmp *.tga)</source>
        <translation>Bilder (*.png *.jpg *.jpeg *.heic *.heif *.avif *.webp *.tif *.tiff *.gif *.bmp *.tga)</translation>
    </message>
    <message>
        <source>“%1” is saved.</source>
        <translation>„%1“ ist gespeichert.</translation>
    </message>
    <message>
        <source>Delete “%1”?</source>
        <translation>„%1“ löschen?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>Adjusted</source>
        <translation>Angepasst</translation>
    </message>
    <message>
        <source>Save as a copy…</source>
        <translation>Als Kopie speichern…</translation>
    </message>
    <message>
        <source>Save this part&apos;s style…</source>
        <translation>Stil dieses Bereichs speichern…</translation>
    </message>
    <message>
        <source>Import a look or a style…</source>
        <translation>Darstellung oder Stil importieren…</translation>
    </message>
    <message>
        <source>Limn&apos;s looks and styles (*.json)</source>
        <translation>Darstellungen und Stile von Limn (*.json)</translation>
    </message>
    <message>
        <source>Export this look…</source>
        <translation>Diese Darstellung exportieren…</translation>
    </message>
    <message>
        <source>Export this part&apos;s style…</source>
        <translation>Stil dieses Bereichs exportieren…</translation>
    </message>
    <message>
        <source>Delete this look…</source>
        <translation>Diese Darstellung löschen…</translation>
    </message>
    <message>
        <source>Delete this style…</source>
        <translation>Diesen Stil löschen…</translation>
    </message>
    <message>
        <source>Reset this look to the original…</source>
        <translation>Diese Darstellung auf das Original zurücksetzen…</translation>
    </message>
    <message>
        <source>Reset this style to the original…</source>
        <translation>Diesen Stil auf das Original zurücksetzen…</translation>
    </message>
    <message>
        <source>Choose a part, and then a picture below. Point at any setting to read what it does.</source>
        <translation>Wählen Sie einen Bereich und dann unten ein Bild. Zeigen Sie auf eine Einstellung, um zu lesen, was sie bewirkt.</translation>
    </message>
    <message>
        <source>Save over “%1”?</source>
        <translation>„%1“ überschreiben?</translation>
    </message>
    <message>
        <source>Save over it</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>A plan keeps the look as it was until it is chosen there again. From now on, whoever chooses it gets the change, for any patient.</source>
        <translation>Ein Plan behält die bisherige Darstellung, bis sie dort neu gewählt wird. Wer sie ab jetzt wählt, erhält die Änderung, für jeden Patienten.</translation>
    </message>
    <message>
        <source>You can reset it to the original later, under More.</source>
        <translation>Unter „Mehr“ können Sie später das Original zurückholen.</translation>
    </message>
    <message>
        <source>New look</source>
        <translation>Neue Darstellung</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (Kopie)</translation>
    </message>
    <message>
        <source>Save as a new look</source>
        <translation>Als neue Darstellung speichern</translation>
    </message>
    <message>
        <source>Save this part&apos;s style</source>
        <translation>Stil dieses Bereichs speichern</translation>
    </message>
    <message>
        <source>Looks and plans keep the style as it was. From now on, whoever chooses it gets the change, for any patient.</source>
        <translation>Darstellungen und Pläne behalten den bisherigen Stil. Wer ihn ab jetzt wählt, erhält die Änderung, für jeden Patienten.</translation>
    </message>
    <message>
        <source>Only a look that has been saved can be deleted.</source>
        <translation>Nur eine gespeicherte Darstellung lässt sich löschen.</translation>
    </message>
    <message>
        <source>Reset “%1” to the original?</source>
        <translation>„%1“ auf das Original zurücksetzen?</translation>
    </message>
    <message>
        <source>Plans and past sessions keep the look as it is now.</source>
        <translation>Pläne und frühere Durchgänge behalten die Darstellung, wie sie jetzt ist.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Only a style that has been saved can be deleted.</source>
        <translation>Nur ein gespeicherter Stil lässt sich löschen.</translation>
    </message>
    <message>
        <source>Other looks that use the style keep it as it is now.</source>
        <translation>Andere Darstellungen mit diesem Stil behalten ihn, wie er jetzt ist.</translation>
    </message>
</context>
<context>
    <name>limn::ui::LookPreview</name>
    <message>
        <source>The look, as the patient will see it</source>
        <translation>Die Darstellung, wie der Patient sie sehen wird</translation>
    </message>
    <message>
        <source>Preparing the room…</source>
        <translation>Raum wird vorbereitet…</translation>
    </message>
    <message>
        <source>This look</source>
        <translation>Darstellung</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Vorher/nachher</translation>
    </message>
    <message>
        <source>Both eyes</source>
        <translation>Beide Augen</translation>
    </message>
    <message>
        <source>Attention</source>
        <translation>Blickfang</translation>
    </message>
    <message>
        <source>The left eye and the right.</source>
        <translation>Das linke und das rechte Auge.</translation>
    </message>
    <message>
        <source>Plain on the left, and this look on the right.</source>
        <translation>Links normal, rechts diese Darstellung.</translation>
    </message>
    <message>
        <source>The middle of what the patient will see. Help rules show only in a session.</source>
        <translation>Die Mitte dessen, was der Patient sehen wird. Hilferegeln wirken nur in einem Durchgang.</translation>
    </message>
    <message>
        <source>An estimate of where the eye is drawn. %1 % of that is on “%2”.</source>
        <translation>Eine Schätzung, wohin der Blick gezogen wird. %1 % davon entfallen auf „%2“.</translation>
    </message>
</context>
<context>
    <name>limn::ui::MainWindow</name>
    <message>
        <source>Headset</source>
        <translation>VR-Brille</translation>
    </message>
    <message>
        <source>Help (F1)</source>
        <translation>Hilfe (F1)</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Übungen</translation>
    </message>
    <message>
        <source>Looks</source>
        <translation>Darstellungen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Not a certified medical device.</source>
        <translation>Kein zertifiziertes Medizinprodukt.</translation>
    </message>
    <message>
        <source>Welcome to Limn</source>
        <translation>Willkommen bei Limn</translation>
    </message>
    <message>
        <source>Choose an exercise and how it is drawn, then change the look while your patient works.
No headset yet? A simulated patient lets you try everything.</source>
        <translation>Wählen Sie eine Übung und ihre Darstellung, und wechseln Sie die Darstellung, während Ihr Patient übt.
Noch keine VR-Brille? Mit einem simulierten Patienten können Sie alles ausprobieren.</translation>
    </message>
    <message>
        <source>Try a simulated session</source>
        <translation>Simulierten Durchgang ausprobieren</translation>
    </message>
    <message>
        <source>Add a patient…</source>
        <translation>Patient anlegen…</translation>
    </message>
    <message>
        <source>Import a list…</source>
        <translation>Liste importieren…</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Mouse and keyboard</source>
        <translation>Maus und Tastatur</translation>
    </message>
    <message>
        <source>VR headset</source>
        <translation>VR-Brille</translation>
    </message>
    <message>
        <source>Closing Limn stops it. What has been done so far is kept.</source>
        <translation>Das Schließen von Limn beendet ihn. Das bisher Geübte bleibt erhalten.</translation>
    </message>
    <message>
        <source>Stop and close</source>
        <translation>Beenden und schließen</translation>
    </message>
    <message>
        <source>A visit is under way</source>
        <translation>Ein Termin läuft</translation>
    </message>
</context>
<context>
    <name>limn::ui::MeasureTab</name>
    <message>
        <source>Its true length</source>
        <translation>Wahre Länge</translation>
    </message>
    <message>
        <source>Do you know this length?</source>
        <translation>Kennen Sie diese Länge?</translation>
    </message>
    <message>
        <source>Enter what a tape measure gave, and the whole home is scaled to agree. A long length corrects it best.</source>
        <translation>Geben Sie den Wert vom Maßband ein, und die ganze Wohnung wird passend skaliert. Eine lange Strecke korrigiert am besten.</translation>
    </message>
    <message>
        <source>Correct the scale</source>
        <translation>Maßstab korrigieren</translation>
    </message>
    <message>
        <source> cm</source>
        <translation> cm</translation>
    </message>
    <message>
        <source>A distance is only as true as the scan. Zoom in before you click, and check what matters with a tape measure.</source>
        <translation>Ein Abstand ist nur so genau wie der Scan. Zoomen Sie vor dem Klicken heran, und prüfen Sie Wichtiges mit dem Maßband.</translation>
    </message>
    <message>
        <source>– cm</source>
        <translation>– cm</translation>
    </message>
    <message>
        <source>Between two points, such as the sides of a doorway</source>
        <translation>Zwischen zwei Punkten, etwa den Seiten einer Türöffnung</translation>
    </message>
    <message>
        <source>%1 on the level, and %2 up or down</source>
        <translation>%1 waagerecht und %2 in der Höhe</translation>
    </message>
    <message>
        <source>Now click the other end.</source>
        <translation>Klicken Sie nun auf das andere Ende.</translation>
    </message>
    <message>
        <source>Click one end of what you want to measure.</source>
        <translation>Klicken Sie auf ein Ende der Strecke, die Sie messen möchten.</translation>
    </message>
</context>
<context>
    <name>limn::ui::MilestoneDialog</name>
    <message>
        <source>Add a goal</source>
        <translation>Therapieziel hinzufügen</translation>
    </message>
    <message>
        <source>Change the goal</source>
        <translation>Therapieziel ändern</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Therapieziel</translation>
    </message>
    <message>
        <source>For example: lift a cup with the left hand</source>
        <translation>Zum Beispiel: mit der linken Hand eine Tasse heben</translation>
    </message>
    <message>
        <source>Set on</source>
        <translation>Gesetzt am</translation>
    </message>
    <message>
        <source>Score to reach</source>
        <translation>Zielwert</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>The goal has been met</source>
        <translation>Das Therapieziel ist erreicht</translation>
    </message>
    <message>
        <source>Met on</source>
        <translation>Erreicht am</translation>
    </message>
    <message>
        <source>Remove this goal?</source>
        <translation>Dieses Therapieziel entfernen?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Say what the goal is.</source>
        <translation>Beschreiben Sie das Therapieziel.</translation>
    </message>
    <message>
        <source>A goal cannot be met before it is set.</source>
        <translation>Ein Therapieziel kann nicht erreicht sein, bevor es gesetzt wurde.</translation>
    </message>
    <message>
        <source>Add a test score</source>
        <translation>Testwert hinzufügen</translation>
    </message>
    <message>
        <source>Change the score</source>
        <translation>Testwert ändern</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Testwert</translation>
    </message>
    <message>
        <source>Taken on</source>
        <translation>Erhoben am</translation>
    </message>
    <message>
        <source>Remove this score?</source>
        <translation>Diesen Testwert entfernen?</translation>
    </message>
    <message>
        <source>%1: %2 on %3</source>
        <translation>%1: %2 am %3</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Name of the test</source>
        <translation>Name des Tests</translation>
    </message>
    <message>
        <source>Only for another test</source>
        <translation>Nur für einen anderen Test</translation>
    </message>
    <message>
        <source>Another test</source>
        <translation>Anderer Test</translation>
    </message>
    <message>
        <source>0 to %1</source>
        <translation>0 bis %1</translation>
    </message>
    <message>
        <source>Give the name of the test.</source>
        <translation>Geben Sie den Namen des Tests an.</translation>
    </message>
    <message>
        <source>Give the score as a number.</source>
        <translation>Geben Sie den Testwert als Zahl an.</translation>
    </message>
    <message>
        <source>%1 is scored in whole numbers from 0 to %2.</source>
        <translation>%1 wird in ganzen Zahlen von 0 bis %2 bewertet.</translation>
    </message>
    <message>
        <source>%1 is scored from 0 to %2.</source>
        <translation>%1 wird von 0 bis %2 bewertet.</translation>
    </message>
    <message>
        <source>%1: give a day that has come, such as %2.</source>
        <translation>%1: Geben Sie einen Tag an, der nicht in der Zukunft liegt, etwa %2.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
</context>
<context>
    <name>limn::ui::MilestonesView</name>
    <message>
        <source>Goals</source>
        <translation>Therapieziele</translation>
    </message>
    <message>
        <source>Test scores</source>
        <translation>Testwerte</translation>
    </message>
    <message>
        <source>Met on %1</source>
        <translation>Erreicht am %1</translation>
    </message>
    <message>
        <source>Set on %1</source>
        <translation>Gesetzt am %1</translation>
    </message>
    <message>
        <source>To reach %1 in %2</source>
        <translation>Zielwert %1 in %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>a goal&apos;s number, and its words</comment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Change goal %1</source>
        <translation>Therapieziel %1 ändern</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <comment>a score, and its day</comment>
        <translation>%1 am %2</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Change a score in %1</source>
        <translation>Einen Testwert in %1 ändern</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>Von %1 auf %2</translation>
    </message>
</context>
<context>
    <name>limn::ui::ModelDialog</name>
    <message>
        <source>Add a model</source>
        <translation>Modell hinzufügen</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>The model could not be added.</source>
        <translation>Das Modell konnte nicht hinzugefügt werden.</translation>
    </message>
    <message>
        <source>Its size seems unlikely, or the file does not give one. Which of these is right?</source>
        <translation>Die Größe wirkt unwahrscheinlich, oder die Datei nennt keine. Was davon stimmt?</translation>
    </message>
    <message>
        <source>in metres</source>
        <translation>in Metern</translation>
    </message>
    <message>
        <source>in centimetres</source>
        <translation>in Zentimetern</translation>
    </message>
    <message>
        <source>in millimetres</source>
        <translation>in Millimetern</translation>
    </message>
    <message>
        <source>in inches</source>
        <translation>in Zoll</translation>
    </message>
    <message>
        <source>to fit the table</source>
        <translation>passend zum Tisch</translation>
    </message>
    <message>
        <source>%1 × %2 × %3 cm (%4)</source>
        <translation>%1 × %2 × %3 cm (%4)</translation>
    </message>
</context>
<context>
    <name>limn::ui::NotePad</name>
    <message>
        <source>A note for the record</source>
        <translation>Eine Notiz für die Akte</translation>
    </message>
    <message>
        <source>Type a note for the record</source>
        <translation>Notiz für die Akte eingeben</translation>
    </message>
    <message>
        <source>Notes of this visit</source>
        <translation>Notizen zu diesem Termin</translation>
    </message>
    <message>
        <source>It is kept as you type. Enter begins another.</source>
        <translation>Sie wird beim Tippen gespeichert. Die Eingabetaste beginnt eine neue.</translation>
    </message>
    <message>
        <source>This note could not be kept. %1 It says: %2</source>
        <translation>Diese Notiz konnte nicht gespeichert werden. %1 Sie lautet: %2</translation>
    </message>
</context>
<context>
    <name>limn::ui::NotesView</name>
    <message>
        <source>Add a note…</source>
        <translation>Notiz hinzufügen…</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Struck out</source>
        <translation>Gestrichen</translation>
    </message>
    <message>
        <source>Amended %1</source>
        <translation>Berichtigt am %1</translation>
    </message>
    <message>
        <source>Written %1</source>
        <translation>Geschrieben am %1</translation>
    </message>
    <message>
        <source>(withdrawn)</source>
        <translation>(zurückgezogen)</translation>
    </message>
    <message>
        <source>Amend…</source>
        <translation>Berichtigen…</translation>
    </message>
    <message>
        <source>Amend the note</source>
        <translation>Notiz berichtigen</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>Notiz hinzufügen</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>It is kept as you type, and so is each earlier wording. To withdraw the note, delete its words.</source>
        <translation>Sie wird beim Tippen gespeichert, ebenso jede frühere Fassung. Um die Notiz zurückzuziehen, löschen Sie ihren Text.</translation>
    </message>
    <message>
        <source>It is kept as you type.</source>
        <translation>Sie wird beim Tippen gespeichert.</translation>
    </message>
    <message>
        <source>Wordings so far</source>
        <translation>Bisherige Fassungen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>%1, by %2:</source>
        <translation>%1, von %2:</translation>
    </message>
</context>
<context>
    <name>limn::ui::OrbitView</name>
    <message>
        <source>Preparing the room…</source>
        <translation>Raum wird vorbereitet…</translation>
    </message>
</context>
<context>
    <name>limn::ui::OwnerBar</name>
    <message>
        <source>Whose home</source>
        <translation>Wessen Wohnung</translation>
    </message>
    <message>
        <source>Nobody&apos;s</source>
        <translation>Niemandes</translation>
    </message>
    <message>
        <source>It is offered only to them, and is erased with them.</source>
        <translation>Sie wird nur diesem Patienten angeboten und mit ihm gelöscht.</translation>
    </message>
    <message>
        <source>It is offered to every patient, and is erased with none.</source>
        <translation>Sie wird jedem Patienten angeboten und mit keinem gelöscht.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PageView</name>
    <message>
        <source>The manual</source>
        <translation>Das Handbuch</translation>
    </message>
    <message>
        <source>This page of the manual is missing: %1. Installing Limn again brings it back.</source>
        <translation>Diese Seite des Handbuchs fehlt: %1. Eine Neuinstallation von Limn bringt sie zurück.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PairDialog</name>
    <message>
        <source>Pair with a VR computer</source>
        <translation>Mit einem VR-Computer koppeln</translation>
    </message>
    <message>
        <source>Network name</source>
        <translation>Netzwerkname</translation>
    </message>
    <message>
        <source>Or its address</source>
        <translation>Oder seine Adresse</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Three groups of four</source>
        <translation>Drei Vierergruppen</translation>
    </message>
    <message>
        <source>What to call it</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>As in “Therapy room 2”</source>
        <translation>Etwa „Therapieraum 2“</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Koppeln</translation>
    </message>
    <message>
        <source>Type the VR computer&apos;s network name or address.</source>
        <translation>Geben Sie den Netzwerknamen oder die Adresse des VR-Computers ein.</translation>
    </message>
    <message>
        <source>Whoever looks after the VR computer can have it show a code, which works once, for ten minutes. Press F1 to see how. If it is this same computer, type “localhost” and no code.</source>
        <translation>Wer den VR-Computer betreut, kann dort einen Code anzeigen lassen, der einmal und zehn Minuten lang gilt. Mit F1 erfahren Sie, wie. Ist es dieser Computer selbst, geben Sie „localhost“ und keinen Code ein.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PatientDialog</name>
    <message>
        <source>Patient&apos;s details</source>
        <translation>Angaben zum Patienten</translation>
    </message>
    <message>
        <source>Add a patient</source>
        <translation>Patient anlegen</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Your clinic&apos;s reference</source>
        <translation>Die Kennung Ihrer Klinik</translation>
    </message>
    <message>
        <source>Given name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>Family name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Geburtsdatum</translation>
    </message>
    <message>
        <source>Affected side</source>
        <translation>Betroffene Seite</translation>
    </message>
    <message>
        <source>Visual field</source>
        <translation>Gesichtsfeld</translation>
    </message>
    <message>
        <source>Neglect</source>
        <translation>Neglect</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Add patient</source>
        <translation>Patient anlegen</translation>
    </message>
    <message>
        <source>Precautions</source>
        <translation>Vorsichtsmaßnahmen</translation>
    </message>
    <message>
        <source>Shown above their plan, and during each visit</source>
        <translation>Erscheint über dem Plan und bei jedem Termin</translation>
    </message>
    <message>
        <source>Names and precautions never reach the VR computer.</source>
        <translation>Namen und Vorsichtsmaßnahmen gelangen nie zum VR-Computer.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PatientList</name>
    <message>
        <source>Search patients</source>
        <translation>Patienten suchen</translation>
    </message>
    <message>
        <source>Nobody matches.</source>
        <translation>Keine Treffer.</translation>
    </message>
    <message>
        <source>Show archived</source>
        <translation>Archivierte zeigen</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Patienten</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Import a list of patients</source>
        <translation>Patientenliste importieren</translation>
    </message>
    <message>
        <source>Spreadsheets (*.xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt)</source>
        <translation>Tabellen (*.xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Patients added: %1. Already here: %2.</source>
        <translation>Neu angelegte Patienten: %1. Bereits vorhanden: %2.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PatientPage</name>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Angaben…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Erase…</source>
        <translation>Endgültig löschen…</translation>
    </message>
    <message>
        <source>Bring back from the archive</source>
        <translation>Aus dem Archiv holen</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archivieren</translation>
    </message>
    <message>
        <source>%1 is archived. A search still finds them.</source>
        <translation>%1 ist archiviert, aber über die Suche weiter zu finden.</translation>
    </message>
    <message>
        <source>The backup %1 still holds them.</source>
        <translation>Die Sicherung %1 enthält den Patienten noch.</translation>
    </message>
    <message>
        <source>The backup %1 could not be checked.</source>
        <translation>Die Sicherung %1 konnte nicht geprüft werden.</translation>
    </message>
    <message>
        <source>“%1” will erase what it has when Limn next reaches it.</source>
        <translation>„%1“ löscht seine Daten, sobald Limn ihn wieder erreicht.</translation>
    </message>
    <message>
        <source>The patient is erased, and no backup holds them.</source>
        <translation>Der Patient ist gelöscht, und keine Sicherung enthält ihn.</translation>
    </message>
    <message>
        <source>The patient is erased.</source>
        <translation>Der Patient ist gelöscht.</translation>
    </message>
    <message>
        <source>What is left</source>
        <translation>Was übrig ist</translation>
    </message>
    <message>
        <source>The patient is erased</source>
        <translation>Der Patient ist gelöscht</translation>
    </message>
    <message>
        <source>This is what is left of them:</source>
        <translation>Von seinen Daten ist noch übrig:</translation>
    </message>
    <message>
        <source>Erase %1?</source>
        <translation>%1 endgültig löschen?</translation>
    </message>
    <message>
        <source>The patient&apos;s code</source>
        <translation>Die Kennung des Patienten</translation>
    </message>
    <message>
        <source>Their details, plan, sessions, notes and home are deleted for good. To be sure, type their code, %1.</source>
        <translation>Angaben, Plan, Durchgänge, Notizen und Wohnung werden endgültig gelöscht. Geben Sie zur Sicherheit die Kennung ein: %1.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Endgültig löschen</translation>
    </message>
    <message>
        <source>That is not their code.</source>
        <translation>Das ist nicht die Kennung dieses Patienten.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PatientWords</name>
    <message>
        <source>%1 (archived)</source>
        <translation>%1 (archiviert)</translation>
    </message>
    <message>
        <source>Born %1</source>
        <translation>Geboren am %1</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archiviert</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>Nicht erfasst</translation>
    </message>
    <message>
        <source>Left side affected</source>
        <translation>Linke Seite betroffen</translation>
    </message>
    <message>
        <source>Right side affected</source>
        <translation>Rechte Seite betroffen</translation>
    </message>
    <message>
        <source>Both sides affected</source>
        <translation>Beide Seiten betroffen</translation>
    </message>
    <message>
        <source>No neglect</source>
        <translation>Kein Neglect</translation>
    </message>
    <message>
        <source>Left neglect</source>
        <translation>Neglect links</translation>
    </message>
    <message>
        <source>Right neglect</source>
        <translation>Neglect rechts</translation>
    </message>
    <message>
        <source>Full visual field</source>
        <translation>Volles Gesichtsfeld</translation>
    </message>
    <message>
        <source>Left field loss</source>
        <translation>Gesichtsfeldausfall links</translation>
    </message>
    <message>
        <source>Right field loss</source>
        <translation>Gesichtsfeldausfall rechts</translation>
    </message>
</context>
<context>
    <name>limn::ui::PlacesTab</name>
    <message>
        <source>Mark a hazard</source>
        <translation>Gefahr markieren</translation>
    </message>
    <message>
        <source>Mark a target</source>
        <translation>Ziel markieren</translation>
    </message>
    <message>
        <source>Move it</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Hazards and targets</source>
        <translation>Gefahrenstellen und Ziele</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Something to keep clear of, or to head for.</source>
        <translation>Etwas, das zu meiden oder anzusteuern ist.</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>A larger angle turns its box to the left.</source>
        <translation>Ein größerer Winkel dreht den Rahmen nach links.</translation>
    </message>
    <message>
        <source>Size, in cm</source>
        <translation>Größe, in cm</translation>
    </message>
    <message>
        <source>Its width, height and depth.</source>
        <translation>Breite, Höhe und Tiefe.</translation>
    </message>
    <message>
        <source>Position, in cm</source>
        <translation>Position, in cm</translation>
    </message>
    <message>
        <source>Its middle, from the middle of the scan.</source>
        <translation>Seine Mitte, von der Mitte des Scans aus.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>%1  ·  %2</source>
        <translation>%1  ·  %2</translation>
    </message>
    <message>
        <source>Click the hazard: a rug, a step, a sharp corner.</source>
        <translation>Klicken Sie auf die Gefahrenstelle: einen Teppich, eine Stufe, eine scharfe Ecke.</translation>
    </message>
    <message>
        <source>Click the target: a door, a rail, a chair.</source>
        <translation>Klicken Sie auf das Ziel: eine Tür, einen Handlauf, einen Stuhl.</translation>
    </message>
    <message>
        <source>Click where “%1” belongs.</source>
        <translation>Klicken Sie dorthin, wo „%1“ hingehört.</translation>
    </message>
    <message>
        <source>Choose “Mark a hazard” or “Mark a target”.</source>
        <translation>Wählen Sie „Gefahr markieren“ oder „Ziel markieren“.</translation>
    </message>
    <message>
        <source>Click a marked place to change it.</source>
        <translation>Klicken Sie auf einen markierten Ort, um ihn zu ändern.</translation>
    </message>
    <message>
        <source>Hazard</source>
        <translation>Gefahrenstelle</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>The patient sees these glow in the look Home safety, or in any look with a help rule for them.</source>
        <translation>Der Patient sieht sie leuchten: in der Darstellung „Sicher zu Hause“ oder in jeder Darstellung mit einer Hilferegel dafür.</translation>
    </message>
    <message>
        <source>Help rules find it by this name.</source>
        <translation>Hilferegeln finden den Ort über diesen Namen.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PlanPage</name>
    <message>
        <source>The middle of what the patient will see</source>
        <translation>Die Mitte dessen, was der Patient sehen wird</translation>
    </message>
    <message>
        <source>The plan&apos;s exercises</source>
        <translation>Die Übungen des Plans</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Preparing the room…</source>
        <translation>Raum wird vorbereitet…</translation>
    </message>
    <message>
        <source>Adjust this look…</source>
        <translation>Darstellung anpassen…</translation>
    </message>
    <message>
        <source>Change the room…</source>
        <translation>Raum ändern…</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Darstellung</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Check the headset…</source>
        <translation>VR-Brille prüfen…</translation>
    </message>
    <message>
        <source>Add an exercise</source>
        <translation>Übung hinzufügen</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Repeat the last visit</source>
        <translation>Letzten Termin wiederholen</translation>
    </message>
    <message>
        <source>Start visit</source>
        <translation>Termin starten</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Vorlagen</translation>
    </message>
    <message>
        <source>Use a template…</source>
        <translation>Vorlage verwenden…</translation>
    </message>
    <message>
        <source>Save as a template…</source>
        <translation>Als Vorlage speichern…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
</context>
<context>
    <name>limn::ui::PlanWords</name>
    <message>
        <source>Both hands</source>
        <translation>Beide Hände</translation>
    </message>
    <message>
        <source>Left hand</source>
        <translation>Linke Hand</translation>
    </message>
    <message>
        <source>Right hand</source>
        <translation>Rechte Hand</translation>
    </message>
    <message>
        <source>Comparing %1</source>
        <translation>Vergleich von %1</translation>
    </message>
    <message>
        <source>The plan now uses the left hand in exercise %1.</source>
        <translation>Der Plan verwendet jetzt in Übung %1 die linke Hand.</translation>
    </message>
    <message>
        <source>The plan now uses the right hand in exercise %1.</source>
        <translation>Der Plan verwendet jetzt in Übung %1 die rechte Hand.</translation>
    </message>
    <message>
        <source>The plan now uses both hands in exercise %1.</source>
        <translation>Der Plan verwendet jetzt in Übung %1 beide Hände.</translation>
    </message>
    <message>
        <source>Check the hand in exercise %1: it was chosen specially, so it has not changed.</source>
        <translation>Prüfen Sie die Hand in Übung %1: Sie wurde eigens gewählt und daher nicht geändert.</translation>
    </message>
    <message>
        <source>The look now leads to the left in exercise %1.</source>
        <translation>Die Darstellung lenkt jetzt in Übung %1 nach links.</translation>
    </message>
    <message>
        <source>The look now leads to the right in exercise %1.</source>
        <translation>Die Darstellung lenkt jetzt in Übung %1 nach rechts.</translation>
    </message>
    <message>
        <source>In the mirror, the right hand now moves both.</source>
        <translation>Im Spiegel bewegt jetzt die rechte Hand beide.</translation>
    </message>
    <message>
        <source>In the mirror, the left hand now moves both.</source>
        <translation>Im Spiegel bewegt jetzt die linke Hand beide.</translation>
    </message>
    <message>
        <source>Neglect is recorded on the other side: check that too.</source>
        <translation>Der Neglect ist auf der anderen Seite erfasst: Prüfen Sie auch das.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PrecautionsView</name>
    <message>
        <source>Precautions</source>
        <translation>Vorsichtsmaßnahmen</translation>
    </message>
</context>
<context>
    <name>limn::ui::PresetGallery</name>
    <message>
        <source>Styles</source>
        <translation>Stile</translation>
    </message>
</context>
<context>
    <name>limn::ui::ProgressPage</name>
    <message>
        <source>Exercise</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Ergebnisse werden berechnet…</translation>
    </message>
    <message>
        <source>Progress is shown here once some trials have been done.</source>
        <translation>Der Fortschritt erscheint hier, sobald einige Versuche gemacht wurden.</translation>
    </message>
    <message>
        <source>Sessions in a headset: %1. Times are those of a typical successful trial.</source>
        <translation>Durchgänge mit VR-Brille: %1. Die Zeiten sind die eines typischen erfolgreichen Versuchs.</translation>
    </message>
    <message>
        <source>Simulated sessions: %1. They are left out once there is a real one.</source>
        <translation>Simulierte Durchgänge: %1. Sie entfallen, sobald es einen echten gibt.</translation>
    </message>
    <message>
        <source>Goals and scores</source>
        <translation>Therapieziele und Testwerte</translation>
    </message>
    <message>
        <source>Add a goal…</source>
        <translation>Therapieziel hinzufügen…</translation>
    </message>
    <message>
        <source>Add a test score…</source>
        <translation>Testwert hinzufügen…</translation>
    </message>
</context>
<context>
    <name>limn::ui::RatingScale</name>
    <message>
        <source>How sick or queasy do you feel?</source>
        <translation>Wie übel oder flau ist Ihnen?</translation>
    </message>
    <message>
        <source>0: not at all.  20: about to be sick.</source>
        <translation>0: gar nicht.  20: kurz vor dem Erbrechen.</translation>
    </message>
    <message>
        <source>How much pain do you have?</source>
        <translation>Wie stark sind Ihre Schmerzen?</translation>
    </message>
    <message>
        <source>0: none.  10: the worst imaginable.</source>
        <translation>0: keine.  10: die stärksten vorstellbaren.</translation>
    </message>
    <message>
        <source>How tired are you?</source>
        <translation>Wie müde sind Sie?</translation>
    </message>
    <message>
        <source>0: not at all.  10: exhausted.</source>
        <translation>0: gar nicht.  10: völlig erschöpft.</translation>
    </message>
    <message>
        <source>Sickness: %L1 of %L2</source>
        <translation>Übelkeit: %L1 von %L2</translation>
    </message>
    <message>
        <source>Pain: %L1 of %L2</source>
        <translation>Schmerz: %L1 von %L2</translation>
    </message>
    <message>
        <source>Fatigue: %L1 of %L2</source>
        <translation>Erschöpfung: %L1 von %L2</translation>
    </message>
</context>
<context>
    <name>limn::ui::RatingsDialog</name>
    <message>
        <source>Before you start</source>
        <translation>Vor dem Start</translation>
    </message>
    <message>
        <source>The patient does not feel well</source>
        <translation>Dem Patienten geht es nicht gut</translation>
    </message>
    <message>
        <source>Consider a rest first, or another day.</source>
        <translation>Erwägen Sie zuerst eine Pause oder einen anderen Tag.</translation>
    </message>
    <message>
        <source>Start anyway</source>
        <translation>Trotzdem starten</translation>
    </message>
    <message>
        <source>The patient felt unwell during their last visit, on %1.</source>
        <translation>Dem Patienten wurde beim letzten Termin am %1 unwohl.</translation>
    </message>
    <message>
        <source>Click a face, or type its number and press Enter. Answering the last question starts.</source>
        <translation>Klicken Sie auf ein Gesicht, oder geben Sie seine Zahl ein und drücken Sie die Eingabetaste. Mit der letzten Antwort geht es los.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>After the visit</source>
        <translation>Nach dem Termin</translation>
    </message>
    <message>
        <source>Let them rest, and ask again before they stand up or leave.</source>
        <translation>Lassen Sie den Patienten ausruhen, und fragen Sie erneut, bevor er aufsteht oder geht.</translation>
    </message>
    <message>
        <source>Click a face, or type its number and press Enter. Any question may be left out.</source>
        <translation>Klicken Sie auf ein Gesicht, oder geben Sie seine Zahl ein und drücken Sie die Eingabetaste. Jede Frage darf offen bleiben.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>%1. Your clinic warns from %L2.</source>
        <translation>%1. Ihre Klinik warnt ab %L2.</translation>
    </message>
</context>
<context>
    <name>limn::ui::ReachChart</name>
    <message>
        <source>Each arm&apos;s reach, seen from above</source>
        <translation>Die Reichweite beider Arme, von oben gesehen</translation>
    </message>
    <message>
        <source>%1 cm</source>
        <translation>%1 cm</translation>
    </message>
    <message>
        <source>Left arm (dashed)</source>
        <translation>Linker Arm (gestrichelt)</translation>
    </message>
    <message>
        <source>Right arm</source>
        <translation>Rechter Arm</translation>
    </message>
</context>
<context>
    <name>limn::ui::ReplayPage</name>
    <message>
        <source>The session, played back</source>
        <translation>Wiedergabe des Durchgangs</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>← Back</source>
        <translation>← Zurück</translation>
    </message>
    <message>
        <source>Patient&apos;s view</source>
        <translation>Patientensicht</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Reading the recording…</source>
        <translation>Aufzeichnung wird gelesen…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Trial %1</source>
        <translation>Versuch %1</translation>
    </message>
    <message>
        <source>From any side</source>
        <translation>Von allen Seiten</translation>
    </message>
    <message>
        <source>Hands&apos; paths: dashed orange is left, blue is right. Drag to look around.</source>
        <translation>Wege der Hände: orange gestrichelt ist links, blau ist rechts. Zum Umsehen ziehen.</translation>
    </message>
</context>
<context>
    <name>limn::ui::RosterDialog</name>
    <message>
        <source>Import patients</source>
        <translation>Patienten importieren</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Tabellenblatt</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alphabet</translation>
    </message>
    <message>
        <source>Order of day and month</source>
        <translation>Reihenfolge von Tag und Monat</translation>
    </message>
    <message>
        <source>Order of names</source>
        <translation>Reihenfolge der Namen</translation>
    </message>
    <message>
        <source>Unusual rows</source>
        <translation>Auffällige Zeilen</translation>
    </message>
    <message>
        <source>Patients to import</source>
        <translation>Zu importierende Patienten</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Given name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>Family name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>Born</source>
        <translation>Geboren</translation>
    </message>
    <message>
        <source>Affected side</source>
        <translation>Betroffene Seite</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Westeuropäisch</translation>
    </message>
    <message>
        <source>Western European, from a Mac</source>
        <translation>Westeuropäisch, vom Mac</translation>
    </message>
    <message>
        <source>Western European, from DOS</source>
        <translation>Westeuropäisch, von DOS</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Mitteleuropäisch</translation>
    </message>
    <message>
        <source>Central European, ISO</source>
        <translation>Mitteleuropäisch, ISO</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Kyrillisch</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griechisch</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Türkisch</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>Baltisch</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebräisch</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Arabisch</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japanisch</translation>
    </message>
    <message>
        <source>Chinese, simplified</source>
        <translation>Chinesisch, vereinfacht</translation>
    </message>
    <message>
        <source>Chinese, traditional</source>
        <translation>Chinesisch, traditionell</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Koreanisch</translation>
    </message>
    <message>
        <source>Day, then month</source>
        <translation>Tag, dann Monat</translation>
    </message>
    <message>
        <source>Month, then day</source>
        <translation>Monat, dann Tag</translation>
    </message>
    <message>
        <source>Given name first</source>
        <translation>Vorname zuerst</translation>
    </message>
    <message>
        <source>Family name first</source>
        <translation>Nachname zuerst</translation>
    </message>
    <message>
        <source>They are patients</source>
        <translation>Es sind Patienten</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>What each column holds</source>
        <translation>Was jede Spalte enthält</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Nothing has been imported</source>
        <translation>Es wurde nichts importiert</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Datei wird gelesen…</translation>
    </message>
    <message>
        <source>One question first</source>
        <translation>Zuerst eine Frage</translation>
    </message>
    <message>
        <source>In a date such as %1, which comes first?</source>
        <translation>Was steht in einem Datum wie %1 zuerst?</translation>
    </message>
    <message>
        <source>Which alphabet are the names in? The file does not say.</source>
        <translation>In welchem Alphabet stehen die Namen? Die Datei gibt es nicht an.</translation>
    </message>
    <message>
        <source>Which sheet has the patients? More than one could.</source>
        <translation>Welches Tabellenblatt enthält die Patienten? Mehrere kommen infrage.</translation>
    </message>
    <message>
        <source>Is “%1” a patient? Its row is unlike the others.</source>
        <translation>Ist „%1“ ein Patient? Die Zeile unterscheidet sich von den anderen.</translation>
    </message>
    <message>
        <source>Which column is which? On the left, choose one for the code, and no more than one for anything else. A date of birth is in one column, or in three.</source>
        <translation>Welche Spalte enthält was? Wählen Sie links eine für die Kennung und höchstens eine für alles andere. Ein Geburtsdatum steht in einer Spalte oder in dreien.</translation>
    </message>
    <message>
        <source>%1 (a guess: check the names)</source>
        <translation>%1 (vermutet: Namen prüfen)</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Whole name</source>
        <translation>Ganzer Name</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Geburtsdatum</translation>
    </message>
    <message>
        <source>Day of birth</source>
        <translation>Geburtstag (Tag)</translation>
    </message>
    <message>
        <source>Month of birth</source>
        <translation>Geburtsmonat</translation>
    </message>
    <message>
        <source>Year of birth</source>
        <translation>Geburtsjahr</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Zum Beispiel: %1</translation>
    </message>
    <message>
        <source>Patients in this file: %1</source>
        <translation>Patienten in dieser Datei: %1</translation>
    </message>
    <message>
        <source>number %1</source>
        <translation>Nummer %1</translation>
    </message>
    <message>
        <source>Columns: %1</source>
        <translation>Spalten: %1</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Date of birth in row %1: %2 stands for “not known”</source>
        <translation>Geburtsdatum in Zeile %1: %2 steht für „unbekannt“</translation>
    </message>
    <message>
        <source>Affected side in row %1: “%2” is not plainly a side of the body</source>
        <translation>Betroffene Seite in Zeile %1: „%2“ ist nicht eindeutig eine Körperseite</translation>
    </message>
    <message>
        <source>Precautions</source>
        <translation>Vorsichtsmaßnahmen</translation>
    </message>
</context>
<context>
    <name>limn::ui::RulePanel</name>
    <message>
        <source>A rule makes the look react to the patient: for example, it can light up the target as a hand comes near.</source>
        <translation>Eine Regel lässt die Darstellung auf den Patienten reagieren: Sie kann etwa das Ziel aufleuchten lassen, wenn sich eine Hand nähert.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>Regel hinzufügen</translation>
    </message>
    <message>
        <source>Fade help</source>
        <translation>Hilfe abbauen</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wenn</translation>
    </message>
    <message>
        <source>What sets the rule off.</source>
        <translation>Was die Regel auslöst.</translation>
    </message>
    <message>
        <source>For at least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>How long that must have been so.</source>
        <translation>Wie lange das schon so sein muss.</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>Näher als</translation>
    </message>
    <message>
        <source>How near the hand must be.</source>
        <translation>Wie nah die Hand sein muss.</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>Beyond</source>
        <translation>Weiter als</translation>
    </message>
    <message>
        <source>How far the head must be turned away.</source>
        <translation>Wie weit der Kopf abgewandt sein muss.</translation>
    </message>
    <message>
        <source>Change to</source>
        <translation>Wechseln zu</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Keine Änderung</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Für</translation>
    </message>
    <message>
        <source>The target is whatever the patient should take or touch next.</source>
        <translation>Das Ziel ist das, was der Patient als Nächstes greifen oder berühren soll.</translation>
    </message>
    <message>
        <source>The target</source>
        <translation>Das Ziel</translation>
    </message>
    <message>
        <source>Place: %1</source>
        <translation>Ort: %1</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Something more for the patient to see.</source>
        <translation>Etwas, das der Patient zusätzlich sieht.</translation>
    </message>
    <message>
        <source>Lasting</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>How long the change is seen.</source>
        <translation>Wie lange die Änderung zu sehen ist.</translation>
    </message>
    <message>
        <source>While it is so</source>
        <translation>Solange es gilt</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>It comes from where the target is.</source>
        <translation>Er kommt aus der Richtung des Ziels.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Klick</translation>
    </message>
    <message>
        <source>Chime</source>
        <translation>Glockenton</translation>
    </message>
    <message>
        <source>Rising notes</source>
        <translation>Steigende Töne</translation>
    </message>
    <message>
        <source>Falling notes</source>
        <translation>Fallende Töne</translation>
    </message>
    <message>
        <source>Vibration</source>
        <translation>Vibration</translation>
    </message>
    <message>
        <source>Felt only by a hand that holds a controller.</source>
        <translation>Nur für eine Hand spürbar, die einen Controller hält.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>%1, %2 s</source>
        <translation>%1, %2 s</translation>
    </message>
    <message>
        <source>A trial starts</source>
        <translation>Ein Versuch beginnt</translation>
    </message>
    <message>
        <source>A hand is near</source>
        <translation>Eine Hand ist nah</translation>
    </message>
    <message>
        <source>Something is held</source>
        <translation>Etwas wird gehalten</translation>
    </message>
    <message>
        <source>Success</source>
        <translation>Ein Erfolg</translation>
    </message>
    <message>
        <source>An error</source>
        <translation>Ein Fehler</translation>
    </message>
    <message>
        <source>The patient is stuck</source>
        <translation>Patient kommt nicht weiter</translation>
    </message>
    <message>
        <source>They look away</source>
        <translation>Patient schaut weg</translation>
    </message>
    <message>
        <source>A hand is out of sight</source>
        <translation>Eine Hand ist außer Sicht</translation>
    </message>
    <message>
        <source>A set or the task ends</source>
        <translation>Serie oder Aufgabe endet</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Immer</translation>
    </message>
    <message>
        <source>All hazards</source>
        <translation>Alle Gefahrenstellen</translation>
    </message>
    <message>
        <source>All marked targets</source>
        <translation>Alle markierten Ziele</translation>
    </message>
    <message>
        <source>Nothing more</source>
        <translation>Nichts weiter</translation>
    </message>
    <message>
        <source>An arrow</source>
        <translation>Einen Pfeil</translation>
    </message>
    <message>
        <source>A ghost hand</source>
        <translation>Eine Geisterhand</translation>
    </message>
    <message>
        <source>The score</source>
        <translation>Das Ergebnis</translation>
    </message>
    <message>
        <source>Help rules</source>
        <translation>Hilferegeln</translation>
    </message>
    <message>
        <source>How much of the help goes with each success. Twice as much comes back with a failure.</source>
        <translation>Wie viel Hilfe mit jedem Erfolg entfällt. Bei einem Fehlversuch kommt doppelt so viel zurück.</translation>
    </message>
    <message>
        <source>The style that takes the place of the usual one.</source>
        <translation>Der Stil, der an die Stelle des üblichen tritt.</translation>
    </message>
    <message>
        <source>Part: %1</source>
        <translation>Bereich: %1</translation>
    </message>
</context>
<context>
    <name>limn::ui::SaveTemplateDialog</name>
    <message>
        <source>Save as a template</source>
        <translation>Als Vorlage speichern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>As in “Early reaching”</source>
        <translation>Etwa „Erstes Reichen“</translation>
    </message>
    <message>
        <source>Any patient&apos;s plan can start from it. This patient&apos;s home, fit and own instructions and pictures stay out of it.</source>
        <translation>Der Plan jedes Patienten kann damit beginnen. Wohnung, Anpassung sowie eigene Anweisungen und Bilder dieses Patienten bleiben außen vor.</translation>
    </message>
    <message>
        <source>Or replace one of these</source>
        <translation>Oder eine davon ersetzen</translation>
    </message>
    <message>
        <source>The template “%1” is saved.</source>
        <translation>Die Vorlage „%1“ ist gespeichert.</translation>
    </message>
    <message>
        <source>The template “%1” is saved. Exercises left out, as they are this patient&apos;s own: %2.</source>
        <translation>Die Vorlage „%1“ ist gespeichert. Ausgelassene Übungen, die nur diesem Patienten gehören: %2.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Replace “%1”?</source>
        <translation>„%1“ ersetzen?</translation>
    </message>
    <message>
        <source>Plans that were made from it stay as they are.</source>
        <translation>Pläne, die daraus entstanden sind, bleiben unverändert.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
</context>
<context>
    <name>limn::ui::ScanDialog</name>
    <message>
        <source>Add a scan of a home</source>
        <translation>Wohnungsscan hinzufügen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>The scan could not be added.</source>
        <translation>Der Scan konnte nicht hinzugefügt werden.</translation>
    </message>
</context>
<context>
    <name>limn::ui::ScanTab</name>
    <message>
        <source>Click the floor</source>
        <translation>Boden anklicken</translation>
    </message>
    <message>
        <source>Limn has guessed these. Check that the home stands upright, that its size is likely, and that the table stands on its floor.</source>
        <translation>Limn hat diese Werte geschätzt. Prüfen Sie, ob die Wohnung aufrecht steht, ihre Größe plausibel ist und der Tisch auf ihrem Boden steht.</translation>
    </message>
    <message>
        <source>Up is</source>
        <translation>Oben ist</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Z, upside down</source>
        <translation>Z, umgekehrt</translation>
    </message>
    <message>
        <source>Y, upside down</source>
        <translation>Y, umgekehrt</translation>
    </message>
    <message>
        <source>X, upside down</source>
        <translation>X, umgekehrt</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>What the numbers in the file stand for.</source>
        <translation>Wofür die Zahlen in der Datei stehen.</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Zentimeter</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Millimeter</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>%1 m each</source>
        <translation>je %1 m</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Boden</translation>
    </message>
    <message>
        <source>Its height, from the middle of the scan.</source>
        <translation>Seine Höhe, von der Mitte des Scans aus.</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>Find the floor</source>
        <translation>Boden finden</translation>
    </message>
    <message>
        <source>About %1 × %2 m, and %3 m high</source>
        <translation>Etwa %1 × %2 m und %3 m hoch</translation>
    </message>
    <message>
        <source>Click a bare piece of the floor.</source>
        <translation>Klicken Sie auf ein freies Stück Boden.</translation>
    </message>
    <message>
        <source>Look around, to check the scan.</source>
        <translation>Sehen Sie sich um, um den Scan zu prüfen.</translation>
    </message>
    <message>
        <source>If the home lies on its side or upside down, try another.</source>
        <translation>Liegt die Wohnung auf der Seite oder steht sie kopf, probieren Sie etwas anderes.</translation>
    </message>
</context>
<context>
    <name>limn::ui::SceneView</name>
    <message>
        <source>The room</source>
        <translation>Der Raum</translation>
    </message>
    <message>
        <source>The arrow keys move the chosen thing, Page Up and Down lift it, the brackets turn it, and plus and minus resize it.</source>
        <translation>Die Pfeiltasten verschieben das gewählte Objekt, Bild auf und Bild ab heben und senken es, die eckigen Klammern drehen es, Plus und Minus ändern die Größe.</translation>
    </message>
</context>
<context>
    <name>limn::ui::SettingsPage</name>
    <message>
        <source>Paired VR computers</source>
        <translation>Gekoppelte VR-Computer</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Entkoppeln</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Änderungsprotokoll</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patient</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Farbschema</translation>
    </message>
    <message>
        <source>The colours of this window.</source>
        <translation>Die Farben dieses Fensters.</translation>
    </message>
    <message>
        <source>As the computer&apos;s</source>
        <translation>Wie der Computer</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Pause if cut off for</source>
        <translation>Ohne Verbindung Pause nach</translation>
    </message>
    <message>
        <source>If the VR computer hears nothing from this one for so long, it pauses the exercise.</source>
        <translation>Hört der VR-Computer so lange nichts von diesem Computer, pausiert er die Übung.</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>VR computers</source>
        <translation>VR-Computer</translation>
    </message>
    <message>
        <source>A headset on this computer needs no pairing.</source>
        <translation>Eine VR-Brille an diesem Computer muss nicht gekoppelt werden.</translation>
    </message>
    <message>
        <source>Pair with one…</source>
        <translation>Koppeln…</translation>
    </message>
    <message>
        <source>← Back</source>
        <translation>← Zurück</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Recent changes, exports and erasures</source>
        <translation>Letzte Änderungen, Exporte und Löschungen</translation>
    </message>
    <message>
        <source>Erased</source>
        <translation>Gelöscht</translation>
    </message>
    <message>
        <source>Forget “%1”?</source>
        <translation>„%1“ entkoppeln?</translation>
    </message>
    <message>
        <source>It would have to be paired again before it could be used.</source>
        <translation>Vor der nächsten Verwendung müsste er neu gekoppelt werden.</translation>
    </message>
    <message>
        <source>“%1” is paired, and chosen for the next visit.</source>
        <translation>„%1“ ist gekoppelt und für den nächsten Termin gewählt.</translation>
    </message>
    <message>
        <source>“%1” is on this computer, so it needs no pairing. It is chosen for the next visit.</source>
        <translation>„%1“ ist auf diesem Computer und muss nicht gekoppelt werden. Er ist für den nächsten Termin gewählt.</translation>
    </message>
</context>
<context>
    <name>limn::ui::SidesPicture</name>
    <message>
        <source>Success on each side</source>
        <translation>Erfolg je Seite</translation>
    </message>
    <message>
        <source>Success on each side, seen from above</source>
        <translation>Erfolg je Seite, von oben gesehen</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Ahead</source>
        <translation>Geradeaus</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
</context>
<context>
    <name>limn::ui::StationLink</name>
    <message>
        <source>Help the patient take the headset off. %1</source>
        <translation>Helfen Sie dem Patienten, die VR-Brille abzunehmen. %1</translation>
    </message>
    <message>
        <source>Help the patient take the headset off: the VR computer is not answering. If the exercise still runs there, it pauses by itself, and Limn stops it when it can.</source>
        <translation>Helfen Sie dem Patienten, die VR-Brille abzunehmen: Der VR-Computer antwortet nicht. Läuft die Übung dort noch, pausiert sie von selbst, und Limn beendet sie, sobald es geht.</translation>
    </message>
</context>
<context>
    <name>limn::ui::StrategiesView</name>
    <message>
        <source>Differences between looks</source>
        <translation>Unterschiede zwischen Darstellungen</translation>
    </message>
    <message>
        <source>Outcomes by look</source>
        <translation>Ergebnisse nach Darstellung</translation>
    </message>
</context>
<context>
    <name>limn::ui::StrategyButtons</name>
    <message>
        <source>Adjusted: you have chosen a style for each part.</source>
        <translation>Angepasst: Sie haben für jeden Bereich einen Stil gewählt.</translation>
    </message>
</context>
<context>
    <name>limn::ui::SummaryView</name>
    <message>
        <source>The patient felt unwell in this visit, %1 into “%2”.</source>
        <translation>Dem Patienten wurde bei diesem Termin unwohl, nach %1 in „%2“.</translation>
    </message>
    <message>
        <source>“%1” is struck out, and counts nowhere. Reason: %2</source>
        <translation>„%1“ ist gestrichen und zählt nirgends. Grund: %2</translation>
    </message>
    <message>
        <source>Sickness before: %1 of %2</source>
        <translation>Übelkeit vorher: %1 von %2</translation>
    </message>
    <message>
        <source>Sickness after: %1 of %2</source>
        <translation>Übelkeit nachher: %1 von %2</translation>
    </message>
    <message>
        <source>Pain before: %1 of %2</source>
        <translation>Schmerz vorher: %1 von %2</translation>
    </message>
    <message>
        <source>Pain after: %1 of %2</source>
        <translation>Schmerz nachher: %1 von %2</translation>
    </message>
    <message>
        <source>Fatigue before: %1 of %2</source>
        <translation>Erschöpfung vorher: %1 von %2</translation>
    </message>
    <message>
        <source>Fatigue after: %1 of %2</source>
        <translation>Erschöpfung nachher: %1 von %2</translation>
    </message>
    <message>
        <source>The clinic warns at %1 and above.</source>
        <translation>Die Klinik warnt ab %1.</translation>
    </message>
    <message>
        <source>How they felt</source>
        <translation>Befinden</translation>
    </message>
    <message>
        <source>Unwell</source>
        <translation>Unwohl</translation>
    </message>
    <message>
        <source>During this visit</source>
        <translation>Während dieses Termins</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>▲ At the clinic&apos;s warning level</source>
        <translation>▲ Warnschwelle der Klinik erreicht</translation>
    </message>
    <message>
        <source>No warning</source>
        <translation>Keine Warnung</translation>
    </message>
    <message>
        <source>Below the clinic&apos;s warning levels</source>
        <translation>Unter den Warnschwellen der Klinik</translation>
    </message>
    <message>
        <source>They were not asked</source>
        <translation>Es wurde nicht gefragt</translation>
    </message>
</context>
<context>
    <name>limn::ui::TaskForm</name>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Hand</source>
        <translation>Hand</translation>
    </message>
    <message>
        <source>Only this hand can take or touch things.</source>
        <translation>Nur diese Hand kann Dinge greifen oder berühren.</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beide</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>The exercise ends after this many.</source>
        <translation>Nach so vielen endet die Übung.</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>No trial starts after this long.</source>
        <translation>Nach dieser Zeit beginnt kein Versuch mehr.</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Time for a trial</source>
        <translation>Zeit je Versuch</translation>
    </message>
    <message>
        <source>A trial that takes longer counts as timed out.</source>
        <translation>Dauert ein Versuch länger, gilt die Zeit als abgelaufen.</translation>
    </message>
    <message>
        <source>Rest after a trial</source>
        <translation>Pause nach Versuch</translation>
    </message>
    <message>
        <source>The pause before the next trial.</source>
        <translation>Die Pause vor dem nächsten Versuch.</translation>
    </message>
    <message>
        <source>Trials in a set</source>
        <translation>Versuche je Serie</translation>
    </message>
    <message>
        <source>A longer rest follows each set.</source>
        <translation>Auf jede Serie folgt eine längere Pause.</translation>
    </message>
    <message>
        <source>No sets</source>
        <translation>Keine Serien</translation>
    </message>
    <message>
        <source>Rest after a set</source>
        <translation>Pause nach Serie</translation>
    </message>
    <message>
        <source>The patient sees it count down.</source>
        <translation>Der Patient sieht die Zeit ablaufen.</translation>
    </message>
    <message>
        <source>Countdown</source>
        <translation>Countdown</translation>
    </message>
    <message>
        <source>How long the instructions are shown before the first trial.</source>
        <translation>Wie lange die Anweisung vor dem ersten Versuch gezeigt wird.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>Anweisung</translation>
    </message>
    <message>
        <source>What the patient reads in the headset, in any Latin, Greek or Cyrillic language.</source>
        <translation>Was der Patient in der VR-Brille liest, in jeder Sprache mit lateinischer, griechischer oder kyrillischer Schrift.</translation>
    </message>
    <message>
        <source>The usual ones</source>
        <translation>Die übliche</translation>
    </message>
    <message>
        <source>Shuffle number</source>
        <translation>Mischzahl</translation>
    </message>
    <message>
        <source>The same number brings the same targets, one after another. Change it to shuffle them.</source>
        <translation>Dieselbe Zahl bringt dieselben Ziele in derselben Folge. Ändern Sie sie, um neu zu mischen.</translation>
    </message>
</context>
<context>
    <name>limn::ui::UseTemplateDialog</name>
    <message>
        <source>Use a template</source>
        <translation>Vorlage verwenden</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Vorlagen</translation>
    </message>
    <message>
        <source>What it would be for this patient</source>
        <translation>So sähe sie für diesen Patienten aus</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>It takes the place of this patient&apos;s plan. Undo brings that back.</source>
        <translation>Sie ersetzt den Plan dieses Patienten. „Rückgängig“ holt ihn zurück.</translation>
    </message>
    <message>
        <source>Use it</source>
        <translation>Verwenden</translation>
    </message>
    <message>
        <source>There are no templates yet. Save a plan as one first.</source>
        <translation>Es gibt noch keine Vorlagen. Speichern Sie zuerst einen Plan als Vorlage.</translation>
    </message>
    <message>
        <source>Delete “%1”?</source>
        <translation>„%1“ löschen?</translation>
    </message>
    <message>
        <source>Plans that were made from it stay as they are.</source>
        <translation>Pläne, die daraus entstanden sind, bleiben unverändert.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
</context>
<context>
    <name>limn::ui::ViewpointButtons</name>
    <message>
        <source>Move the patient to</source>
        <translation>Patient versetzen nach</translation>
    </message>
    <message>
        <source>The view fades out, and comes back at “%1”.</source>
        <translation>Das Bild blendet aus und bei „%1“ wieder ein.</translation>
    </message>
</context>
<context>
    <name>limn::ui::ViewpointsTab</name>
    <message>
        <source>Viewpoints</source>
        <translation>Standpunkte</translation>
    </message>
    <message>
        <source>Click what they face</source>
        <translation>Blickrichtung anklicken</translation>
    </message>
    <message>
        <source>Start here</source>
        <translation>Hier beginnen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Add another</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Viewpoint</source>
        <translation>Standpunkt</translation>
    </message>
    <message>
        <source>In a session, you can move the patient between these viewpoints. The exercise comes along.</source>
        <translation>In einem Durchgang können Sie den Patienten zwischen diesen Standpunkten versetzen. Die Übung kommt mit.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>As it appears on its button in a session.</source>
        <translation>So erscheint er im Durchgang auf seiner Schaltfläche.</translation>
    </message>
    <message>
        <source>Facing</source>
        <translation>Blickrichtung</translation>
    </message>
    <message>
        <source>A larger angle turns the patient to the left.</source>
        <translation>Ein größerer Winkel dreht den Patienten nach links.</translation>
    </message>
    <message>
        <source>Position, in cm</source>
        <translation>Position, in cm</translation>
    </message>
    <message>
        <source>The floor under the patient&apos;s head, from the middle of the scan.</source>
        <translation>Der Boden unter dem Kopf des Patienten, von der Mitte des Scans aus.</translation>
    </message>
    <message>
        <source>%1  ·  begins a session</source>
        <translation>%1  ·  Beginn des Durchgangs</translation>
    </message>
    <message>
        <source>Click what the patient faces at “%1”.</source>
        <translation>Klicken Sie auf das, worauf der Patient bei „%1“ blickt.</translation>
    </message>
    <message>
        <source>Click the floor to put “%1” there.</source>
        <translation>Klicken Sie auf den Boden, um „%1“ dorthin zu setzen.</translation>
    </message>
</context>
<context>
    <name>limn::ui::VisitList</name>
    <message>
        <source>Visits</source>
        <translation>Termine</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Struck out</source>
        <translation>Gestrichen</translation>
    </message>
    <message>
        <source>Felt unwell</source>
        <translation>Unwohlsein</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Whole visit</source>
        <translation>Ganzer Termin</translation>
    </message>
</context>
<context>
    <name>limn::ui::WaitingDialog</name>
    <message>
        <source>Check the headset</source>
        <translation>VR-Brille prüfen</translation>
    </message>
    <message>
        <source>Recentre</source>
        <translation>Neu ausrichten</translation>
    </message>
    <message>
        <source>Puts the table in front of wherever the patient now faces.</source>
        <translation>Stellt den Tisch dorthin, wohin der Patient jetzt blickt.</translation>
    </message>
    <message>
        <source>Start session</source>
        <translation>Termin starten</translation>
    </message>
    <message>
        <source>Looking for the headset…</source>
        <translation>VR-Brille wird gesucht…</translation>
    </message>
    <message>
        <source>Simulated: nobody wears a headset</source>
        <translation>Simuliert: Niemand trägt eine VR-Brille</translation>
    </message>
    <message>
        <source>%1 is ready.</source>
        <translation>%1 ist bereit.</translation>
    </message>
    <message>
        <source>No eye tracker</source>
        <translation>Keine Augenerfassung</translation>
    </message>
    <message>
        <source>Eyes tracked</source>
        <translation>Augen erfasst</translation>
    </message>
    <message>
        <source>Eyes not found</source>
        <translation>Augen nicht gefunden</translation>
    </message>
    <message>
        <source>The patient&apos;s view appears here.</source>
        <translation>Hier erscheint die Patientensicht.</translation>
    </message>
</context>
<context>
    <name>limn::ui::WarningsCard</name>
    <message>
        <source>Warn before and after a visit</source>
        <translation>Vor und nach einem Termin warnen</translation>
    </message>
    <message>
        <source>Sickness from</source>
        <translation>Übelkeit ab</translation>
    </message>
    <message>
        <source>Pain from</source>
        <translation>Schmerz ab</translation>
    </message>
    <message>
        <source>Fatigue from</source>
        <translation>Erschöpfung ab</translation>
    </message>
    <message>
        <source>Limn warns if the patient gives this rating, or a higher one.</source>
        <translation>Limn warnt, wenn der Patient diesen oder einen höheren Wert angibt.</translation>
    </message>
    <message>
        <source>of %L1</source>
        <translation>von %L1</translation>
    </message>
</context>
<context>
    <name>messages</name>
    <message>
        <source>&quot;%1&quot; in the ZIP is damaged or cut off</source>
        <translation>„%1“ in der ZIP-Datei ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the ZIP would be unpacked outside its folder</source>
        <translation>„%1“ in der ZIP-Datei würde außerhalb ihres Ordners entpackt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is another patient&apos;s home</source>
        <translation>„%1“ ist die Wohnung eines anderen Patienten</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is compared with itself</source>
        <translation>„%1“ wird mit sich selbst verglichen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing from the model&apos;s folder</source>
        <translation>„%1“ fehlt im Ordner des Modells</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a colour</source>
        <translation>„%1“ ist keine Farbe</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a colour such as &quot;#e69f00&quot;</source>
        <translation>„%1“ ist keine Farbe wie „#e69f00“</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 1950-03-28</source>
        <translation>„%1“ ist kein Datum wie 1950-03-28</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address such as 127.0.0.1:7420</source>
        <translation>„%1“ ist keine Adresse wie 127.0.0.1:7420</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the name of an encoding, such as windows-1251</source>
        <translation>„%1“ ist nicht der Name einer Zeichenkodierung wie windows-1251</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is outside the model&apos;s folder; put it beside the model</source>
        <translation>„%1“ liegt außerhalb des Modellordners; legen Sie die Datei neben das Modell</translation>
    </message>
    <message>
        <source>%1 The cause: %2.</source>
        <translation>%1 Ursache: %2.</translation>
    </message>
    <message>
        <source>%1 exports of their records, wherever that was saved</source>
        <translation>%1 Exporte der Patientendaten, wo auch immer sie gespeichert wurden</translation>
    </message>
    <message>
        <source>%1 files of recordings are missing or damaged</source>
        <translation>%1 Dateien mit Aufzeichnungen fehlen oder sind beschädigt</translation>
    </message>
    <message>
        <source>%1 has not come yet</source>
        <translation>%1 liegt in der Zukunft</translation>
    </message>
    <message>
        <source>%1 is damaged; delete it, and pair each studio again</source>
        <translation>%1 ist beschädigt; löschen Sie die Datei und koppeln Sie jeden Computer neu</translation>
    </message>
    <message>
        <source>%1 is damaged; import its original again</source>
        <translation>%1 ist beschädigt; importieren Sie das Original erneut</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB</source>
        <translation>%1 ist größer als die erlaubten %2 MiB</translation>
    </message>
    <message>
        <source>%1 is missing; install the package sweethome3d-furniture</source>
        <translation>%1 fehlt; installieren Sie das Paket sweethome3d-furniture</translation>
    </message>
    <message>
        <source>%1 is not a journal that this Limn can read</source>
        <translation>%1 ist keine Aufzeichnung, die diese Version von Limn lesen kann</translation>
    </message>
    <message>
        <source>%1 is not a whole number</source>
        <translation>%1 ist keine ganze Zahl</translation>
    </message>
    <message>
        <source>%1 is not one of its choices</source>
        <translation>%1 steht nicht zur Auswahl</translation>
    </message>
    <message>
        <source>%1 is outside the range %2 to %3</source>
        <translation>%1 liegt nicht zwischen %2 und %3</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>%1 points were left out for %2</source>
        <translation>%1 Punkte wurden ausgelassen (%2)</translation>
    </message>
    <message>
        <source>%1: %2 is outside the range %3 to %4</source>
        <translation>%1: %2 liegt nicht zwischen %3 und %4</translation>
    </message>
    <message>
        <source>%1; check that the scan is finished, and export it again</source>
        <translation>%1; prüfen Sie, ob der Scan fertig ist, und exportieren Sie ihn erneut</translation>
    </message>
    <message>
        <source>1 export of their records, wherever that was saved</source>
        <translation>1 Export der Patientendaten, wo auch immer er gespeichert wurde</translation>
    </message>
    <message>
        <source>1 point was left out for %1</source>
        <translation>1 Punkt wurde ausgelassen (%1)</translation>
    </message>
    <message>
        <source>Limn cannot read USDZ or other USD files; export it as GLB, OBJ or FBX instead</source>
        <translation>Limn kann USDZ und andere USD-Dateien nicht lesen; exportieren Sie stattdessen als GLB, OBJ oder FBX</translation>
    </message>
    <message>
        <source>Limn cannot read this kind of %1 (%2); save it as JPEG</source>
        <translation>Limn kann diese Art von %1 nicht lesen (%2); speichern Sie das Bild als JPEG</translation>
    </message>
    <message>
        <source>Limn cannot read this kind of TIFF (%1); save it as PNG or JPEG</source>
        <translation>Limn kann diese Art von TIFF nicht lesen (%1); speichern Sie das Bild als PNG oder JPEG</translation>
    </message>
    <message>
        <source>Limn cannot unpack &quot;%1&quot; (%2); unpack the ZIP yourself, and open the file inside</source>
        <translation>Limn kann „%1“ nicht entpacken (%2); entpacken Sie die ZIP-Datei selbst und öffnen Sie die Datei darin</translation>
    </message>
    <message>
        <source>Limn cannot unpack %1 archives; unpack it yourself, and open the file inside</source>
        <translation>Limn kann %1-Archive nicht entpacken; entpacken Sie es selbst und öffnen Sie die Datei darin</translation>
    </message>
    <message>
        <source>Limn is looking for the headset.</source>
        <translation>Limn sucht die VR-Brille.</translation>
    </message>
    <message>
        <source>Limn reads .gltf, .glb, .dae, .ply, .obj, .fbx and .stl models, and ZIPs of them</source>
        <translation>Limn liest Modelle in .gltf, .glb, .dae, .ply, .obj, .fbx und .stl, auch als ZIP-Datei</translation>
    </message>
    <message>
        <source>Limn tries again when it is next used</source>
        <translation>Limn versucht es bei der nächsten Benutzung erneut</translation>
    </message>
    <message>
        <source>Limn was closed from the headset&apos;s menu. Resume, or start a session, to open it again.</source>
        <translation>Limn wurde im Menü der VR-Brille geschlossen. Setzen Sie fort oder starten Sie einen Durchgang, um es wieder zu öffnen.</translation>
    </message>
    <message>
        <source>No headset is connected. Plug it in and switch it on.</source>
        <translation>Es ist keine VR-Brille verbunden. Schließen Sie sie an und schalten Sie sie ein.</translation>
    </message>
    <message>
        <source>Not a real person. Use this patient to try things out.</source>
        <translation>Keine echte Person. Mit diesem Patienten können Sie alles ausprobieren.</translation>
    </message>
    <message>
        <source>The VR computer lost touch with this one. Resume when you are ready.</source>
        <translation>Der VR-Computer hat die Verbindung zu diesem Computer verloren. Setzen Sie fort, wenn Sie bereit sind.</translation>
    </message>
    <message>
        <source>The connection to the headset was lost. Limn is connecting again.</source>
        <translation>Die Verbindung zur VR-Brille wurde unterbrochen. Limn verbindet sich neu.</translation>
    </message>
    <message>
        <source>The graphics card stopped responding. Limn is starting it again.</source>
        <translation>Die Grafikkarte reagiert nicht mehr. Limn startet sie neu.</translation>
    </message>
    <message>
        <source>The headset cannot tell where it is. Check that the room is lit and that nothing covers it.</source>
        <translation>Die VR-Brille kann ihre Position nicht bestimmen. Prüfen Sie, ob der Raum hell ist und nichts sie verdeckt.</translation>
    </message>
    <message>
        <source>The headset could not be used. Limn is trying again.</source>
        <translation>Die VR-Brille konnte nicht verwendet werden. Limn versucht es erneut.</translation>
    </message>
    <message>
        <source>The headset is not being worn, or is asleep.</source>
        <translation>Die VR-Brille wird nicht getragen oder ist im Ruhezustand.</translation>
    </message>
    <message>
        <source>The headset&apos;s own menu is open. Close it to go on.</source>
        <translation>Das Menü der VR-Brille ist geöffnet. Schließen Sie es, um fortzufahren.</translation>
    </message>
    <message>
        <source>The headset&apos;s software has stopped answering. If this lasts, take the headset off the patient and restart the VR computer.</source>
        <translation>Die Software der VR-Brille antwortet nicht mehr. Bleibt das so, nehmen Sie dem Patienten die VR-Brille ab und starten Sie den VR-Computer neu.</translation>
    </message>
    <message>
        <source>The headset&apos;s software is not ready. If it is not just starting, restart it. The cause: xrGetSystem failed with %1.</source>
        <translation>Die Software der VR-Brille ist nicht bereit. Falls sie nicht gerade startet, starten Sie sie neu. Ursache: xrGetSystem schlug mit %1 fehl.</translation>
    </message>
    <message>
        <source>The headset&apos;s software is not running. Start it (SteamVR, WiVRn or Monado) on the VR computer.</source>
        <translation>Die Software der VR-Brille läuft nicht. Starten Sie sie (SteamVR, WiVRn oder Monado) auf dem VR-Computer.</translation>
    </message>
    <message>
        <source>The patient feels unwell. Help them to take the headset off.</source>
        <translation>Dem Patienten ist unwohl. Helfen Sie ihm, die VR-Brille abzunehmen.</translation>
    </message>
    <message>
        <source>The headset&apos;s software was not found. With WiVRn, connect the headset. Otherwise install SteamVR or Monado, and choose it for OpenXR.</source>
        <translation>Die Software der VR-Brille wurde nicht gefunden. Verbinden Sie bei WiVRn die VR-Brille. Installieren Sie sonst SteamVR oder Monado und wählen Sie es für OpenXR aus.</translation>
    </message>
    <message>
        <source>You have paused the exercise.</source>
        <translation>Sie haben die Übung pausiert.</translation>
    </message>
    <message>
        <source>a backdrop far around the room was left out</source>
        <translation>Eine Kulisse weit um den Raum wurde ausgelassen</translation>
    </message>
    <message>
        <source>a comparison has from 2 to %1 looks</source>
        <translation>Ein Vergleich umfasst 2 bis %1 Darstellungen</translation>
    </message>
    <message>
        <source>a comparison&apos;s blocks have at most %1 trials</source>
        <translation>Die Blöcke eines Vergleichs haben höchstens %1 Versuche</translation>
    </message>
    <message>
        <source>a comparison&apos;s blocks need at least one trial</source>
        <translation>Die Blöcke eines Vergleichs brauchen mindestens einen Versuch</translation>
    </message>
    <message>
        <source>a correction needs a reason</source>
        <translation>Eine Korrektur braucht einen Grund</translation>
    </message>
    <message>
        <source>a date of birth needs either one column, or one each for day, month and year</source>
        <translation>Das Geburtsdatum braucht entweder eine Spalte oder je eine für Tag, Monat und Jahr</translation>
    </message>
    <message>
        <source>a file could not be read</source>
        <translation>Eine Datei konnte nicht gelesen werden</translation>
    </message>
    <message>
        <source>a folder is in the way of %1</source>
        <translation>An der Stelle von %1 liegt ein Ordner</translation>
    </message>
    <message>
        <source>a goal needs some words</source>
        <translation>Ein Therapieziel braucht einen Text</translation>
    </message>
    <message>
        <source>a later command overtook this change of look</source>
        <translation>Ein späterer Befehl hat diesen Wechsel der Darstellung überholt</translation>
    </message>
    <message>
        <source>a pairing code has twelve letters and digits, as in 7K2M-9QXD-4TRB</source>
        <translation>Ein Kopplungscode hat zwölf Buchstaben und Ziffern, etwa 7K2M-9QXD-4TRB</translation>
    </message>
    <message>
        <source>a part of session %1&apos;s recording is missing or damaged (%2); restore a backup</source>
        <translation>Ein Teil der Aufzeichnung von Durchgang %1 fehlt oder ist beschädigt (%2); stellen Sie eine Sicherung wieder her</translation>
    </message>
    <message>
        <source>a part of the scan can no longer be read (%1)</source>
        <translation>Ein Teil des Scans ist nicht mehr lesbar (%1)</translation>
    </message>
    <message>
        <source>a part of the scan is missing (%1); import its original again</source>
        <translation>Ein Teil des Scans fehlt (%1); importieren Sie das Original erneut</translation>
    </message>
    <message>
        <source>a part of the workbook unpacks to more than the limit of %1 MiB</source>
        <translation>Ein Teil der Arbeitsmappe ist entpackt größer als die erlaubten %1 MiB</translation>
    </message>
    <message>
        <source>a passphrase needs at least %1 characters; several words are best</source>
        <translation>Eine Passphrase braucht mindestens %1 Zeichen; am besten sind mehrere Wörter</translation>
    </message>
    <message>
        <source>a path needs two or more targets, and must be from 0.1 to %1 m long</source>
        <translation>Ein Weg braucht mindestens zwei Ziele und muss 0,1 bis %1 m lang sein</translation>
    </message>
    <message>
        <source>a patient needs a code</source>
        <translation>Ein Patient braucht eine Kennung</translation>
    </message>
    <message>
        <source>a record in the database is damaged</source>
        <translation>Ein Eintrag in der Datenbank ist beschädigt</translation>
    </message>
    <message>
        <source>a scan of a home has been erased since, and cannot be brought back</source>
        <translation>Ein Wohnungsscan wurde inzwischen gelöscht und lässt sich nicht zurückholen</translation>
    </message>
    <message>
        <source>a scan of a home that they used, which is also in %1</source>
        <translation>ein vom Patienten genutzter Wohnungsscan, der auch vorkommt in: %1</translation>
    </message>
    <message>
        <source>a scan that is in no exercise, and may be of their home. It goes once Limn has been closed and opened again</source>
        <translation>ein Scan, der zu keiner Übung gehört und die Wohnung des Patienten zeigen könnte. Er verschwindet, wenn Limn geschlossen und wieder geöffnet wird</translation>
    </message>
    <message>
        <source>a scene has from 1 to %1 parts, and this one has %2</source>
        <translation>Eine Szene hat 1 bis %1 Bereiche, diese hat %2</translation>
    </message>
    <message>
        <source>a scene has from 1 to %1 objects, and this one has %2</source>
        <translation>Eine Szene hat 1 bis %1 Objekte, diese hat %2</translation>
    </message>
    <message>
        <source>a score is a number from -%1 to %2</source>
        <translation>Ein Testwert ist eine Zahl von -%1 bis %2</translation>
    </message>
    <message>
        <source>a score needs the name of its test</source>
        <translation>Ein Testwert braucht den Namen seines Tests</translation>
    </message>
    <message>
        <source>a search has at most %1 targets and distractors</source>
        <translation>Eine Suche hat höchstens %1 Ziele und Ablenker</translation>
    </message>
    <message>
        <source>a session can tile at most %1 pictures</source>
        <translation>Ein Durchgang kann höchstens %1 Bilder als Muster verwenden</translation>
    </message>
    <message>
        <source>a session of theirs is still running; stop it first</source>
        <translation>Ein Durchgang dieses Patienten läuft noch; beenden Sie ihn zuerst</translation>
    </message>
    <message>
        <source>a session&apos;s duration cannot be negative</source>
        <translation>Die Dauer eines Durchgangs kann nicht negativ sein</translation>
    </message>
    <message>
        <source>a spreadsheet has rounded the code to %1; format its column as text</source>
        <translation>Eine Tabellenkalkulation hat die Kennung auf %1 gerundet; formatieren Sie die Spalte als Text</translation>
    </message>
    <message>
        <source>another computer must be paired first, in Settings</source>
        <translation>Ein anderer Computer muss zuerst in den Einstellungen gekoppelt werden</translation>
    </message>
    <message>
        <source>a look has at most %1 rules</source>
        <translation>Eine Darstellung hat höchstens %1 Regeln</translation>
    </message>
    <message>
        <source>a template needs a name</source>
        <translation>Eine Vorlage braucht einen Namen</translation>
    </message>
    <message>
        <source>a texture is left out: %1</source>
        <translation>Eine Textur wird ausgelassen: %1</translation>
    </message>
    <message>
        <source>all of its triangles lie on one point</source>
        <translation>Alle Dreiecke liegen auf einem Punkt</translation>
    </message>
    <message>
        <source>another program is writing to the database; try again</source>
        <translation>Ein anderes Programm schreibt gerade in die Datenbank; versuchen Sie es erneut</translation>
    </message>
    <message>
        <source>another VR computer is already called &quot;%1&quot;</source>
        <translation>Ein anderer VR-Computer heißt bereits „%1“</translation>
    </message>
    <message>
        <source>backup failed</source>
        <translation>Sicherung fehlgeschlagen</translation>
    </message>
    <message>
        <source>backup made</source>
        <translation>Sicherung erstellt</translation>
    </message>
    <message>
        <source>backup restored</source>
        <translation>Sicherung wiederhergestellt</translation>
    </message>
    <message>
        <source>being nearly transparent</source>
        <translation>fast durchsichtig</translation>
    </message>
    <message>
        <source>both ends are on the same point; measure again</source>
        <translation>Beide Enden liegen auf demselben Punkt; messen Sie erneut</translation>
    </message>
    <message>
        <source>cannot lock %1: %2</source>
        <translation>%1 kann nicht gesperrt werden: %2</translation>
    </message>
    <message>
        <source>cannot make the folder %1: %2</source>
        <translation>Der Ordner %1 kann nicht angelegt werden: %2</translation>
    </message>
    <message>
        <source>cannot open the database %1</source>
        <translation>Die Datenbank lässt sich nicht öffnen: %1</translation>
    </message>
    <message>
        <source>cannot read %1</source>
        <translation>%1 kann nicht gelesen werden</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>%1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>cannot read it: %1</source>
        <translation>Die Datei kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>cannot start %1: %2</source>
        <translation>%1 kann nicht gestartet werden: %2</translation>
    </message>
    <message>
        <source>cannot start the journal %1: %2</source>
        <translation>Die Aufzeichnung %1 kann nicht begonnen werden: %2</translation>
    </message>
    <message>
        <source>cannot unpack &quot;%1&quot;: %2</source>
        <translation>„%1“ kann nicht entpackt werden: %2</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>%1 kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>cannot write the journal %1: %2</source>
        <translation>Die Aufzeichnung %1 kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>every part needs a name</source>
        <translation>Jeder Bereich braucht einen Namen</translation>
    </message>
    <message>
        <source>every object needs a name</source>
        <translation>Jedes Objekt braucht einen Namen</translation>
    </message>
    <message>
        <source>every place needs a name</source>
        <translation>Jeder Ort braucht einen Namen</translation>
    </message>
    <message>
        <source>every viewpoint needs a name</source>
        <translation>Jeder Standpunkt braucht einen Namen</translation>
    </message>
    <message>
        <source>exercise deleted: %1</source>
        <translation>Übung gelöscht: %1</translation>
    </message>
    <message>
        <source>exercise reassigned: %1</source>
        <translation>Übung neu zugeordnet: %1</translation>
    </message>
    <message>
        <source>exercise saved: %1</source>
        <translation>Übung gespeichert: %1</translation>
    </message>
    <message>
        <source>exported</source>
        <translation>exportiert</translation>
    </message>
    <message>
        <source>family name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>felt unwell</source>
        <translation>Unwohlsein</translation>
    </message>
    <message>
        <source>fit changed</source>
        <translation>Anpassung geändert</translation>
    </message>
    <message>
        <source>given name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>goal removed</source>
        <translation>Therapieziel entfernt</translation>
    </message>
    <message>
        <source>goal saved</source>
        <translation>Therapieziel gespeichert</translation>
    </message>
    <message>
        <source>having no valid position</source>
        <translation>keine gültige Position</translation>
    </message>
    <message>
        <source>home given</source>
        <translation>Wohnung zugeordnet</translation>
    </message>
    <message>
        <source>it belongs to another program</source>
        <translation>Die Datei gehört zu einem anderen Programm</translation>
    </message>
    <message>
        <source>it belongs to another user of this computer</source>
        <translation>Er gehört einem anderen Benutzer dieses Computers</translation>
    </message>
    <message>
        <source>it can have at most %1 places</source>
        <translation>Es sind höchstens %1 Orte möglich</translation>
    </message>
    <message>
        <source>it changed while it was being read</source>
        <translation>Die Datei hat sich beim Lesen verändert</translation>
    </message>
    <message>
        <source>it could not be read to its end; copy it to this computer and try again</source>
        <translation>Die Datei ließ sich nicht bis zum Ende lesen; kopieren Sie sie auf diesen Computer und versuchen Sie es erneut</translation>
    </message>
    <message>
        <source>it does not hold what a %1 file should; export the scan again</source>
        <translation>Der Inhalt passt nicht zu einer %1-Datei; exportieren Sie den Scan erneut</translation>
    </message>
    <message>
        <source>it gave no reason</source>
        <translation>Es wurde kein Grund genannt</translation>
    </message>
    <message>
        <source>it has ZIPs within ZIPs past the limit of %1</source>
        <translation>Die Datei enthält mehr als die erlaubten %1 ineinander verschachtelten ZIP-Dateien</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 million points; export it with fewer</source>
        <translation>Der Scan hat mehr als die erlaubten %1 Millionen Punkte; exportieren Sie ihn mit weniger</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 rows</source>
        <translation>Die Datei hat mehr als die erlaubten %1 Zeilen</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 sheets</source>
        <translation>Die Datei hat mehr als die erlaubten %1 Tabellenblätter</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 triangles</source>
        <translation>Das Modell hat mehr als die erlaubten %1 Dreiecke</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 vertices</source>
        <translation>Das Modell hat mehr als die erlaubten %1 Eckpunkte</translation>
    </message>
    <message>
        <source>it has no colour, so it is shaded by depth</source>
        <translation>Der Scan hat keine Farben und wird daher nach Tiefe schattiert</translation>
    </message>
    <message>
        <source>it has no model</source>
        <translation>Es hat kein Modell</translation>
    </message>
    <message>
        <source>it has no points</source>
        <translation>Der Scan hat keine Punkte</translation>
    </message>
    <message>
        <source>it has no sheet &quot;%1&quot; with anything in it</source>
        <translation>Es gibt kein Tabellenblatt „%1“ mit Inhalt</translation>
    </message>
    <message>
        <source>it holds no triangles to draw</source>
        <translation>Die Datei enthält keine Dreiecke zum Zeichnen</translation>
    </message>
    <message>
        <source>it is %1x%2 pixels, and the limit is %3 million in all</source>
        <translation>Das Bild hat %1x%2 Pixel; erlaubt sind insgesamt %3 Millionen</translation>
    </message>
    <message>
        <source>it is a %1 picture, which Limn cannot read; export it as PNG or JPEG instead</source>
        <translation>Es ist ein %1-Bild, das Limn nicht lesen kann; exportieren Sie es als PNG oder JPEG</translation>
    </message>
    <message>
        <source>it is a ZIP archive; unpack it, and choose the scan inside</source>
        <translation>Es ist ein ZIP-Archiv; entpacken Sie es und wählen Sie den Scan darin</translation>
    </message>
    <message>
        <source>it is a document, not a workbook; save the roster as ods or CSV</source>
        <translation>Es ist ein Dokument und keine Arbeitsmappe; speichern Sie die Patientenliste als ods oder CSV</translation>
    </message>
    <message>
        <source>it is a document, not a workbook; save the roster as xlsx or CSV</source>
        <translation>Es ist ein Dokument und keine Arbeitsmappe; speichern Sie die Patientenliste als xlsx oder CSV</translation>
    </message>
    <message>
        <source>it is a file, and this format is a folder</source>
        <translation>Das ist eine Datei, dieses Format ist aber ein Ordner</translation>
    </message>
    <message>
        <source>it is a folder, and this format is one file</source>
        <translation>Das ist ein Ordner, dieses Format ist aber eine einzelne Datei</translation>
    </message>
    <message>
        <source>it is a web page or XML; open it in a spreadsheet program and save it as xlsx</source>
        <translation>Es ist eine Webseite oder XML; öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie als xlsx</translation>
    </message>
    <message>
        <source>it is an archive, not a workbook; unpack it, or save the roster as xlsx or CSV</source>
        <translation>Es ist ein Archiv und keine Arbeitsmappe; entpacken Sie es oder speichern Sie die Patientenliste als xlsx oder CSV</translation>
    </message>
    <message>
        <source>it is damaged, or was made by a newer Limn</source>
        <translation>Die Datei ist beschädigt oder stammt von einer neueren Version von Limn</translation>
    </message>
    <message>
        <source>it is damaged: %1</source>
        <translation>Die Datei ist beschädigt: %1</translation>
    </message>
    <message>
        <source>it is damaged: a position is not a usable number</source>
        <translation>Die Datei ist beschädigt: Eine Position ist keine brauchbare Zahl</translation>
    </message>
    <message>
        <source>it is damaged; restore a backup</source>
        <translation>Die Datei ist beschädigt; stellen Sie eine Sicherung wieder her</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>Die Datei ist leer</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MiB</source>
        <translation>Die Datei ist größer als die erlaubten %1 MiB</translation>
    </message>
    <message>
        <source>it is not UTF-8 or UTF-16 text; save it as UTF-8</source>
        <translation>Es ist kein Text in UTF-8 oder UTF-16; speichern Sie die Datei als UTF-8</translation>
    </message>
    <message>
        <source>it is not UTF-8 text</source>
        <translation>Es ist kein Text in UTF-8</translation>
    </message>
    <message>
        <source>it is not a PNG, JPEG, WebP, TIFF, HEIC, AVIF, GIF, BMP or TGA picture</source>
        <translation>Es ist kein Bild im Format PNG, JPEG, WebP, TIFF, HEIC, AVIF, GIF, BMP oder TGA</translation>
    </message>
    <message>
        <source>it is not a block of records that this Limn can read</source>
        <translation>Es sind keine Aufzeichnungsdaten, die diese Version von Limn lesen kann</translation>
    </message>
    <message>
        <source>it is not a scan that Limn reads; export it as PLY, E57, LAS, LAZ, SPZ, PCD, PTS, PTX or XYZ</source>
        <translation>Es ist kein Scan, den Limn lesen kann; exportieren Sie ihn als PLY, E57, LAS, LAZ, SPZ, PCD, PTS, PTX oder XYZ</translation>
    </message>
    <message>
        <source>it is not a valid %1 file: %2</source>
        <translation>Es ist keine gültige Datei der Art %1: %2</translation>
    </message>
    <message>
        <source>it is not an imported scan</source>
        <translation>Es ist kein importierter Scan</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>Es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>it is the clinic&apos;s database</source>
        <translation>Das ist die Datenbank der Klinik</translation>
    </message>
    <message>
        <source>it must have from 1 to %1 viewpoints</source>
        <translation>Es sind 1 bis %1 Standpunkte nötig</translation>
    </message>
    <message>
        <source>it must name a picture</source>
        <translation>Es muss ein Bild angegeben sein</translation>
    </message>
    <message>
        <source>it names a file outside itself</source>
        <translation>Die Sicherung verweist auf eine Datei außerhalb ihres Ordners</translation>
    </message>
    <message>
        <source>it needs a name</source>
        <translation>Ein Name ist nötig</translation>
    </message>
    <message>
        <source>it was cancelled</source>
        <translation>Der Vorgang wurde abgebrochen</translation>
    </message>
    <message>
        <source>it was made by a newer Limn; update this one</source>
        <translation>Die Datei stammt von einer neueren Version von Limn; aktualisieren Sie diese</translation>
    </message>
    <message>
        <source>it was saved by a newer Limn (format %1; this one reads up to %2)</source>
        <translation>Die Datei stammt von einer neueren Version von Limn (Format %1; diese liest bis %2)</translation>
    </message>
    <message>
        <source>it would be over 100 m across; choose a smaller unit</source>
        <translation>Das Modell wäre über 100 m groß; wählen Sie eine kleinere Einheit</translation>
    </message>
    <message>
        <source>its cells fill more than the limit of %1 MiB</source>
        <translation>Die Zellen belegen mehr als die erlaubten %1 MiB</translation>
    </message>
    <message>
        <source>its floor sloped by %1°, and was levelled</source>
        <translation>Der Boden war um %1° geneigt und wurde ausgerichtet</translation>
    </message>
    <message>
        <source>its index is damaged</source>
        <translation>Der Index ist beschädigt</translation>
    </message>
    <message>
        <source>its pairing code has run out. Get a new one on the VR computer</source>
        <translation>Der Kopplungscode ist abgelaufen. Lassen Sie sich am VR-Computer einen neuen anzeigen</translation>
    </message>
    <message>
        <source>its part %1 is damaged</source>
        <translation>Teil %1 ist beschädigt</translation>
    </message>
    <message>
        <source>its part %1 is missing</source>
        <translation>Teil %1 fehlt</translation>
    </message>
    <message>
        <source>its reader crashed, so it is probably damaged. Nothing else was affected; try exporting it again</source>
        <translation>Das Lesen ist abgestürzt, die Datei ist also wohl beschädigt. Sonst ist nichts betroffen; exportieren Sie sie erneut</translation>
    </message>
    <message>
        <source>this computer lost touch with the VR computer</source>
        <translation>Dieser Computer hat die Verbindung zum VR-Computer verloren</translation>
    </message>
    <message>
        <source>library changed</source>
        <translation>Bibliothek geändert</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>line %1 has %2 cells but the header has %3; a cell with a separator in it needs quotes</source>
        <translation>Zeile %1 hat %2 Zellen, die Kopfzeile aber %3; eine Zelle mit einem Trennzeichen braucht Anführungszeichen</translation>
    </message>
    <message>
        <source>line %1 has a zero byte, so is not text; save the roster as CSV</source>
        <translation>Zeile %1 enthält ein Nullbyte und ist daher kein Text; speichern Sie die Patientenliste als CSV</translation>
    </message>
    <message>
        <source>line %1 has more than the limit of %2 columns</source>
        <translation>Zeile %1 hat mehr als die erlaubten %2 Spalten</translation>
    </message>
    <message>
        <source>line %1 has the day first (&quot;%2&quot;) but line %3 has the month first (&quot;%4&quot;)</source>
        <translation>In Zeile %1 steht der Tag zuerst („%2“), in Zeile %3 aber der Monat („%4“)</translation>
    </message>
    <message>
        <source>line %1 is neither Unicode nor plainly Western European text, and its letters do not show which encoding it has</source>
        <translation>Zeile %1 ist weder Unicode noch eindeutig westeuropäischer Text, und die Buchstaben lassen die Zeichenkodierung nicht erkennen</translation>
    </message>
    <message>
        <source>line %1 is not %2 text</source>
        <translation>Zeile %1 ist kein Text in %2</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; is not a date of birth such as 1950-03-28</source>
        <translation>Zeile %1: „%2“ ist kein Geburtsdatum wie 1950-03-28</translation>
    </message>
    <message>
        <source>line %1: a quotation mark is never closed</source>
        <translation>Zeile %1: Ein Anführungszeichen wird nie geschlossen</translation>
    </message>
    <message>
        <source>line %1: a quotation mark is not closed at the end of its cell</source>
        <translation>Zeile %1: Ein Anführungszeichen wird am Ende seiner Zelle nicht geschlossen</translation>
    </message>
    <message>
        <source>line %1: the date &quot;%2&quot; is ambiguous, as either the day or the month could come first</source>
        <translation>Zeile %1: Das Datum „%2“ ist mehrdeutig, da der Tag oder der Monat zuerst stehen könnte</translation>
    </message>
    <message>
        <source>lying far from the rest</source>
        <translation>weit abseits der übrigen</translation>
    </message>
    <message>
        <source>materials are left out: %1</source>
        <translation>Materialien werden ausgelassen: %1</translation>
    </message>
    <message>
        <source>name of the test</source>
        <translation>Name des Tests</translation>
    </message>
    <message>
        <source>no backup was made: %1</source>
        <translation>Es wurde keine Sicherung erstellt: %1</translation>
    </message>
    <message>
        <source>no column is recognised as the patients&apos; codes</source>
        <translation>Keine Spalte wurde als Kennung der Patienten erkannt</translation>
    </message>
    <message>
        <source>no VR computer answers at %1. Check that it is switched on and connected, and that Limn is running on it</source>
        <translation>Unter %1 antwortet kein VR-Computer. Prüfen Sie, ob er eingeschaltet und verbunden ist und ob Limn darauf läuft</translation>
    </message>
    <message>
        <source>note added</source>
        <translation>Notiz hinzugefügt</translation>
    </message>
    <message>
        <source>note amended</source>
        <translation>Notiz berichtigt</translation>
    </message>
    <message>
        <source>nothing was erased: %1</source>
        <translation>Es wurde nichts gelöscht: %1</translation>
    </message>
    <message>
        <source>nothing was recorded in that session</source>
        <translation>In diesem Durchgang wurde nichts aufgezeichnet</translation>
    </message>
    <message>
        <source>nothing was restored: %1</source>
        <translation>Es wurde nichts wiederhergestellt: %1</translation>
    </message>
    <message>
        <source>it is this computer, so it needs no pairing</source>
        <translation>Das ist dieser Computer, er muss nicht gekoppelt werden</translation>
    </message>
    <message>
        <source>only its corners were read (%1)</source>
        <translation>Nur die Eckpunkte wurden gelesen (%1)</translation>
    </message>
    <message>
        <source>patient added</source>
        <translation>Patient angelegt</translation>
    </message>
    <message>
        <source>patient changed</source>
        <translation>Patient geändert</translation>
    </message>
    <message>
        <source>patient erased</source>
        <translation>Patient gelöscht</translation>
    </message>
    <message>
        <source>perhaps more, which could not be looked for: %1</source>
        <translation>vielleicht mehr, wonach nicht gesucht werden konnte: %1</translation>
    </message>
    <message>
        <source>plan changed</source>
        <translation>Plan geändert</translation>
    </message>
    <message>
        <source>points and lines are left out</source>
        <translation>Punkte und Linien werden ausgelassen</translation>
    </message>
    <message>
        <source>style deleted: %1</source>
        <translation>Stil gelöscht: %1</translation>
    </message>
    <message>
        <source>style saved: %1</source>
        <translation>Stil gespeichert: %1</translation>
    </message>
    <message>
        <source>reading it takes more memory than there is, or than the limit of 6 GiB</source>
        <translation>Das Lesen braucht mehr Arbeitsspeicher als vorhanden oder als die erlaubten 6 GiB</translation>
    </message>
    <message>
        <source>row %1 of the sheet &quot;%2&quot; has more than the limit of %3 columns</source>
        <translation>Zeile %1 des Tabellenblatts „%2“ hat mehr als die erlaubten %3 Spalten</translation>
    </message>
    <message>
        <source>rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>score removed</source>
        <translation>Testwert entfernt</translation>
    </message>
    <message>
        <source>score saved</source>
        <translation>Testwert gespeichert</translation>
    </message>
    <message>
        <source>session %1</source>
        <translation>Durchgang %1</translation>
    </message>
    <message>
        <source>session %1 has no note %2</source>
        <translation>Durchgang %1 hat keine Notiz %2</translation>
    </message>
    <message>
        <source>session %1 is already %2&apos;s</source>
        <translation>Durchgang %1 gehört bereits zu %2</translation>
    </message>
    <message>
        <source>session %1 is already struck out</source>
        <translation>Durchgang %1 ist bereits gestrichen</translation>
    </message>
    <message>
        <source>session %1 is not struck out</source>
        <translation>Durchgang %1 ist nicht gestrichen</translation>
    </message>
    <message>
        <source>session %1 shows another patient&apos;s home, so it can only be struck out</source>
        <translation>Durchgang %1 zeigt die Wohnung eines anderen Patienten und kann daher nur gestrichen werden</translation>
    </message>
    <message>
        <source>session %1 was struck out: %2</source>
        <translation>Durchgang %1 wurde gestrichen: %2</translation>
    </message>
    <message>
        <source>session %1, of %2, is newer than the backup, and was kept because a VR computer may still have records of it</source>
        <translation>Durchgang %1 von %2 ist neuer als die Sicherung und wurde behalten, weil ein VR-Computer noch Aufzeichnungen davon haben könnte</translation>
    </message>
    <message>
        <source>session moved from</source>
        <translation>Durchgang verschoben von</translation>
    </message>
    <message>
        <source>session moved to</source>
        <translation>Durchgang verschoben zu</translation>
    </message>
    <message>
        <source>session refused</source>
        <translation>Durchgang abgelehnt</translation>
    </message>
    <message>
        <source>session reinstated</source>
        <translation>Streichung aufgehoben</translation>
    </message>
    <message>
        <source>session started</source>
        <translation>Durchgang gestartet</translation>
    </message>
    <message>
        <source>session struck out</source>
        <translation>Durchgang gestrichen</translation>
    </message>
    <message>
        <source>VR computer forgotten</source>
        <translation>VR-Computer entkoppelt</translation>
    </message>
    <message>
        <source>VR computer paired</source>
        <translation>VR-Computer gekoppelt</translation>
    </message>
    <message>
        <source>look deleted: %1</source>
        <translation>Darstellung gelöscht: %1</translation>
    </message>
    <message>
        <source>look saved: %1</source>
        <translation>Darstellung gespeichert: %1</translation>
    </message>
    <message>
        <source>that exercise is in another patient&apos;s home</source>
        <translation>Diese Übung spielt in der Wohnung eines anderen Patienten</translation>
    </message>
    <message>
        <source>that is not its pairing code</source>
        <translation>Das ist nicht sein Kopplungscode</translation>
    </message>
    <message>
        <source>that is the database in use, and no backup</source>
        <translation>Das ist die Datenbank, die gerade benutzt wird, und keine Sicherung</translation>
    </message>
    <message>
        <source>that patient is no longer in the database</source>
        <translation>Dieser Patient ist nicht mehr in der Datenbank</translation>
    </message>
    <message>
        <source>that session is not running</source>
        <translation>Dieser Durchgang läuft nicht</translation>
    </message>
    <message>
        <source>that session is still being recorded</source>
        <translation>Dieser Durchgang wird noch aufgezeichnet</translation>
    </message>
    <message>
        <source>the %1 must be UTF-8 text of at most %2 bytes</source>
        <translation>Das Feld „%1“ muss Text in UTF-8 mit höchstens %2 Bytes sein</translation>
    </message>
    <message>
        <source>the %1 picture is damaged or cut off</source>
        <translation>Das %1-Bild ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>the headset&apos;s software lacks %1, which Limn draws through; update it</source>
        <translation>Der Software der VR-Brille fehlt %1, das Limn zum Zeichnen braucht; aktualisieren Sie sie</translation>
    </message>
    <message>
        <source>the PNG picture is damaged, or past the limit of %1 million pixels</source>
        <translation>Das PNG-Bild ist beschädigt oder hat mehr als die erlaubten %1 Millionen Pixel</translation>
    </message>
    <message>
        <source>the VR computer did not answer, so that change may not have reached the patient</source>
        <translation>Der VR-Computer hat nicht geantwortet, die Änderung hat den Patienten also vielleicht nicht erreicht</translation>
    </message>
    <message>
        <source>the VR computer is running a session</source>
        <translation>Auf dem VR-Computer läuft ein Durchgang</translation>
    </message>
    <message>
        <source>the ZIP has a password; unpack it yourself, and open the file inside</source>
        <translation>Die ZIP-Datei hat ein Passwort; entpacken Sie sie selbst und öffnen Sie die Datei darin</translation>
    </message>
    <message>
        <source>the ZIP holds more than the limit of %1 files</source>
        <translation>Die ZIP-Datei enthält mehr als die erlaubten %1 Dateien</translation>
    </message>
    <message>
        <source>the ZIP holds no %1 that Limn reads</source>
        <translation>Die ZIP-Datei enthält nichts, was Limn lesen kann (%1)</translation>
    </message>
    <message>
        <source>the ZIP is damaged or cut off</source>
        <translation>Die ZIP-Datei ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>the ZIP is damaged or cut off; download it again</source>
        <translation>Die ZIP-Datei ist beschädigt oder unvollständig; laden Sie sie erneut herunter</translation>
    </message>
    <message>
        <source>the ZIP unpacks to more than the limit of %1 GiB</source>
        <translation>Die ZIP-Datei ist entpackt größer als die erlaubten %1 GiB</translation>
    </message>
    <message>
        <source>the ZIP&apos;s folders go deeper than the limit of %1</source>
        <translation>Die Ordner der ZIP-Datei sind tiefer als die erlaubten %1 Ebenen</translation>
    </message>
    <message>
        <source>the backup %1 cannot be opened</source>
        <translation>Die Sicherung %1 lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>the backup %1 cannot be used: %2</source>
        <translation>Die Sicherung %1 ist nicht verwendbar: %2</translation>
    </message>
    <message>
        <source>the backup is encrypted, and needs its passphrase</source>
        <translation>Die Sicherung ist verschlüsselt und braucht ihre Passphrase</translation>
    </message>
    <message>
        <source>the backup&apos;s recording %1 is missing or is damaged</source>
        <translation>Die Aufzeichnung %1 der Sicherung fehlt oder ist beschädigt</translation>
    </message>
    <message>
        <source>the code &quot;%1&quot; already belongs to %2, but the roster gives it to %3</source>
        <translation>Die Kennung „%1“ gehört bereits zu %2, die Patientenliste gibt sie aber %3</translation>
    </message>
    <message>
        <source>the code &quot;%1&quot; already belongs to a patient born on %2, but the roster says %3</source>
        <translation>Die Kennung „%1“ gehört bereits zu einem Patienten mit Geburtsdatum %2, die Patientenliste nennt aber %3</translation>
    </message>
    <message>
        <source>the code &quot;%1&quot; is also on line %2, with other details</source>
        <translation>Die Kennung „%1“ steht auch in Zeile %2, mit anderen Angaben</translation>
    </message>
    <message>
        <source>the code does not belong to the VR computer at %1. Check both the code and the address</source>
        <translation>Der Code gehört nicht zum VR-Computer unter %1. Prüfen Sie Code und Adresse</translation>
    </message>
    <message>
        <source>the code is longer than the limit of %1 bytes</source>
        <translation>Die Kennung ist länger als die erlaubten %1 Bytes</translation>
    </message>
    <message>
        <source>the copy of the database cannot be read back</source>
        <translation>Die Kopie der Datenbank lässt sich nicht wieder lesen</translation>
    </message>
    <message>
        <source>the database has no key to make pseudonyms from</source>
        <translation>Die Datenbank hat keinen Schlüssel, um Pseudonyme zu bilden</translation>
    </message>
    <message>
        <source>the date of birth is in the future</source>
        <translation>Das Geburtsdatum liegt in der Zukunft</translation>
    </message>
    <message>
        <source>the family name is longer than the limit of %1 bytes</source>
        <translation>Der Nachname ist länger als die erlaubten %1 Bytes</translation>
    </message>
    <message>
        <source>the file is cut off, as if a copy or download had stopped early; copy or export it again</source>
        <translation>Die Datei ist unvollständig, als wäre das Kopieren oder Herunterladen abgebrochen; kopieren oder exportieren Sie sie erneut</translation>
    </message>
    <message>
        <source>the file is damaged (%1); copy or export it again</source>
        <translation>Die Datei ist beschädigt (%1); kopieren oder exportieren Sie sie erneut</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>Die Datei ist leer</translation>
    </message>
    <message>
        <source>the file is empty; copy or export the scan again</source>
        <translation>Die Datei ist leer; kopieren oder exportieren Sie den Scan erneut</translation>
    </message>
    <message>
        <source>the furniture package has no such library</source>
        <translation>Das Möbelpaket enthält diese Sammlung nicht</translation>
    </message>
    <message>
        <source>the furniture package has no such piece</source>
        <translation>Das Möbelpaket enthält dieses Möbelstück nicht</translation>
    </message>
    <message>
        <source>the given name is longer than the limit of %1 bytes</source>
        <translation>Der Vorname ist länger als die erlaubten %1 Bytes</translation>
    </message>
    <message>
        <source>the headset shows at most %1 letters at once, and this has %2</source>
        <translation>Die VR-Brille zeigt höchstens %1 Zeichen auf einmal, dies sind %2</translation>
    </message>
    <message>
        <source>the home has no viewpoint %1; its viewpoints are numbered from 0 to %2</source>
        <translation>Die Wohnung hat keinen Standpunkt %1; ihre Standpunkte sind von 0 bis %2 nummeriert</translation>
    </message>
    <message>
        <source>the left arm</source>
        <translation>linker Arm</translation>
    </message>
    <message>
        <source>the light must be above the horizon</source>
        <translation>Das Licht muss über dem Horizont stehen</translation>
    </message>
    <message>
        <source>the message</source>
        <translation>die Nachricht</translation>
    </message>
    <message>
        <source>the name &quot;%1&quot; is used twice</source>
        <translation>Der Name „%1“ kommt zweimal vor</translation>
    </message>
    <message>
        <source>the name %1 is longer than %2 bytes</source>
        <translation>Der Name %1 ist länger als %2 Bytes</translation>
    </message>
    <message>
        <source>the passphrase is wrong, or its first part is damaged</source>
        <translation>Die Passphrase ist falsch, oder der erste Teil der Sicherung ist beschädigt</translation>
    </message>
    <message>
        <source>the patient has no goal %1</source>
        <translation>Der Patient hat kein Therapieziel %1</translation>
    </message>
    <message>
        <source>the patient has no score %1</source>
        <translation>Der Patient hat keinen Testwert %1</translation>
    </message>
    <message>
        <source>the phrases %1 could not be restored: %2</source>
        <translation>Die Texte für die VR-Brille (%1) ließen sich nicht wiederherstellen: %2</translation>
    </message>
    <message>
        <source>the picture has no pixels</source>
        <translation>Das Bild hat keine Pixel</translation>
    </message>
    <message>
        <source>the picture is damaged or cut off</source>
        <translation>Das Bild ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>the plain view cannot be changed; save this under another name</source>
        <translation>Die normale Darstellung lässt sich nicht ändern; speichern Sie diese unter einem anderen Namen</translation>
    </message>
    <message>
        <source>the recording %1 is missing or damaged, so keep any earlier backup that has it</source>
        <translation>Die Aufzeichnung %1 fehlt oder ist beschädigt; bewahren Sie daher frühere Sicherungen auf, die sie enthalten</translation>
    </message>
    <message>
        <source>the records in %1 are on a network drive, where a dropped connection or a second computer can damage them. Back them up, and restore them into a folder on this computer</source>
        <translation>Die Daten in %1 liegen auf einem Netzlaufwerk, wo ein Verbindungsabbruch oder ein zweiter Computer sie beschädigen kann. Sichern Sie sie und stellen Sie sie in einem Ordner auf diesem Computer wieder her</translation>
    </message>
    <message>
        <source>the right arm</source>
        <translation>rechter Arm</translation>
    </message>
    <message>
        <source>the scan</source>
        <translation>der Scan</translation>
    </message>
    <message>
        <source>the session ended first</source>
        <translation>Der Durchgang war schon zu Ende</translation>
    </message>
    <message>
        <source>the session has ended, as no more than %1 s of it could be stored here: %2. Whatever else the VR computer has is collected later</source>
        <translation>Der Durchgang wurde beendet, da hier nur %1 s davon gespeichert werden konnten: %2. Was der VR-Computer sonst noch hat, wird später abgeholt</translation>
    </message>
    <message>
        <source>the session was interrupted after %1 s, and is saved up to there: %2</source>
        <translation>Der Durchgang wurde nach %1 s unterbrochen und ist bis dahin gespeichert: %2</translation>
    </message>
    <message>
        <source>the sheet &quot;%1&quot; has more than the limit of %2 rows</source>
        <translation>Das Tabellenblatt „%1“ hat mehr als die erlaubten %2 Zeilen</translation>
    </message>
    <message>
        <source>the headset could not be started on this computer: %1</source>
        <translation>Die VR-Brille ließ sich an diesem Computer nicht starten: %1</translation>
    </message>
    <message>
        <source>the VR computer has no recording of that session</source>
        <translation>Der VR-Computer hat keine Aufzeichnung dieses Durchgangs</translation>
    </message>
    <message>
        <source>the VR computer is already running a session</source>
        <translation>Auf dem VR-Computer läuft bereits ein Durchgang</translation>
    </message>
    <message>
        <source>the VR computer no longer has its recording</source>
        <translation>Der VR-Computer hat die Aufzeichnung nicht mehr</translation>
    </message>
    <message>
        <source>the VR computer says: %1</source>
        <translation>Der VR-Computer meldet: %1</translation>
    </message>
    <message>
        <source>the VR computer stopped without warning</source>
        <translation>Der VR-Computer ist ohne Vorwarnung ausgefallen</translation>
    </message>
    <message>
        <source>the VR computer&apos;s disk is not answering</source>
        <translation>Die Festplatte des VR-Computers antwortet nicht</translation>
    </message>
    <message>
        <source>the unfinished backup %1</source>
        <translation>die unfertige Sicherung %1</translation>
    </message>
    <message>
        <source>the workbook cannot be read (FreeXL error %1); save it as xlsx</source>
        <translation>Die Arbeitsmappe ist nicht lesbar (FreeXL-Fehler %1); speichern Sie sie als xlsx</translation>
    </message>
    <message>
        <source>the workbook has a password; save a copy without one</source>
        <translation>Die Arbeitsmappe hat ein Passwort; speichern Sie eine Kopie ohne</translation>
    </message>
    <message>
        <source>the workbook is damaged or cut short</source>
        <translation>Die Arbeitsmappe ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>the workbook is damaged, or has a password: %1 cannot be read</source>
        <translation>Die Arbeitsmappe ist beschädigt oder hat ein Passwort: %1 ist nicht lesbar</translation>
    </message>
    <message>
        <source>the workbook nests deeper than the limit of %1</source>
        <translation>Die Arbeitsmappe ist tiefer verschachtelt als die erlaubten %1 Ebenen</translation>
    </message>
    <message>
        <source>their details in %1 and its log, as another program is reading it. %2</source>
        <translation>die Angaben zum Patienten in %1 und im zugehörigen Protokoll, da ein anderes Programm die Datei liest. %2</translation>
    </message>
    <message>
        <source>their recordings in %1, for as long as a copy beside that folder needs them</source>
        <translation>die Aufzeichnungen des Patienten in %1, solange eine Kopie neben diesem Ordner sie braucht</translation>
    </message>
    <message>
        <source>there are no sessions to export</source>
        <translation>Es gibt keine Durchgänge zum Exportieren</translation>
    </message>
    <message>
        <source>there is already a patient with the code &quot;%1&quot;</source>
        <translation>Es gibt bereits einen Patienten mit der Kennung „%1“</translation>
    </message>
    <message>
        <source>there is no audio device, so sessions are silent. Make the headset the computer&apos;s sound output</source>
        <translation>Es gibt kein Audiogerät, die Durchgänge sind daher stumm. Wählen Sie die VR-Brille als Tonausgabe des Computers</translation>
    </message>
    <message>
        <source>there is no backup at %1</source>
        <translation>Unter %1 gibt es keine Sicherung</translation>
    </message>
    <message>
        <source>there is no column &quot;%1&quot;</source>
        <translation>Es gibt keine Spalte „%1“</translation>
    </message>
    <message>
        <source>there is no furniture; install the package sweethome3d-furniture</source>
        <translation>Es gibt keine Möbel; installieren Sie das Paket sweethome3d-furniture</translation>
    </message>
    <message>
        <source>there is no patient with the code &quot;%1&quot;</source>
        <translation>Es gibt keinen Patienten mit der Kennung „%1“</translation>
    </message>
    <message>
        <source>there is no room for the ZIP&apos;s %1 MiB in %2</source>
        <translation>In %2 ist kein Platz für die %1 MiB der ZIP-Datei</translation>
    </message>
    <message>
        <source>there is no session %1</source>
        <translation>Es gibt keinen Durchgang %1</translation>
    </message>
    <message>
        <source>there is no VR computer called &quot;%1&quot;</source>
        <translation>Es gibt keinen VR-Computer namens „%1“</translation>
    </message>
    <message>
        <source>there is no template &quot;%1&quot;</source>
        <translation>Es gibt keine Vorlage „%1“</translation>
    </message>
    <message>
        <source>there is not enough memory to make a key from the passphrase</source>
        <translation>Der Arbeitsspeicher reicht nicht, um aus der Passphrase einen Schlüssel zu bilden</translation>
    </message>
    <message>
        <source>there is not enough memory to start reading it</source>
        <translation>Der Arbeitsspeicher reicht nicht, um mit dem Lesen zu beginnen</translation>
    </message>
    <message>
        <source>this exercise has no scan of a home, and so no viewpoints</source>
        <translation>Diese Übung hat keinen Wohnungsscan und daher keine Standpunkte</translation>
    </message>
    <message>
        <source>this format needs a new or empty folder</source>
        <translation>Dieses Format braucht einen neuen oder leeren Ordner</translation>
    </message>
    <message>
        <source>this kind of workbook, such as xlsb, cannot be read; save it as xlsx</source>
        <translation>Diese Art von Arbeitsmappe, etwa xlsb, ist nicht lesbar; speichern Sie sie als xlsx</translation>
    </message>
    <message>
        <source>this patient has no session %1</source>
        <translation>Dieser Patient hat keinen Durchgang %1</translation>
    </message>
    <message>
        <source>this computer is not paired with it, or no longer is</source>
        <translation>Dieser Computer ist nicht oder nicht mehr mit ihm gekoppelt</translation>
    </message>
    <message>
        <source>this computer is not paired with the VR computer at %1. Pair them in Settings</source>
        <translation>Dieser Computer ist nicht mit dem VR-Computer unter %1 gekoppelt. Koppeln Sie beide in den Einstellungen</translation>
    </message>
    <message>
        <source>too many files are open to read another</source>
        <translation>Es sind zu viele Dateien geöffnet, um eine weitere zu lesen</translation>
    </message>
    <message>
        <source>traces of them in %1: %2. %3</source>
        <translation>Spuren des Patienten in %1: %2. %3</translation>
    </message>
    <message>
        <source>two parts are called &quot;%1&quot;</source>
        <translation>Zwei Bereiche heißen „%1“</translation>
    </message>
    <message>
        <source>two objects are called &quot;%1&quot;</source>
        <translation>Zwei Objekte heißen „%1“</translation>
    </message>
    <message>
        <source>wait a moment, and try again</source>
        <translation>Warten Sie einen Moment und versuchen Sie es erneut</translation>
    </message>
    <message>
        <source>warning level changed</source>
        <translation>Warnschwelle geändert</translation>
    </message>
    <message>
        <source>what answers at %1 belongs to another user of this computer</source>
        <translation>Was unter %1 antwortet, gehört einem anderen Benutzer dieses Computers</translation>
    </message>
    <message>
        <source>what answers at %1 is not a VR computer that this version of Limn can use</source>
        <translation>Was unter %1 antwortet, ist kein VR-Computer, den diese Version von Limn verwenden kann</translation>
    </message>
    <message>
        <source>what may be their name or code, in %1</source>
        <translation>möglicherweise Name oder Kennung des Patienten, in: %1</translation>
    </message>
    <message>
        <source>with %1 sessions</source>
        <translation>mit %1 Durchgängen</translation>
    </message>
    <message>
        <source>with it, the scene&apos;s models and textures take more than the limit of %1 MiB</source>
        <translation>Damit belegen Modelle und Texturen der Szene mehr als die erlaubten %1 MiB</translation>
    </message>
    <message>
        <source>another computer controls that session</source>
        <translation>Ein anderer Computer steuert diesen Durchgang</translation>
    </message>
    <message>
        <source>this computer could not store the records: %1</source>
        <translation>Dieser Computer konnte die Aufzeichnung nicht speichern: %1</translation>
    </message>
    <message>
        <source>the therapist&apos;s computer had gone, and another session was started</source>
        <translation>Der Computer des Therapeuten war nicht mehr erreichbar, und ein anderer Durchgang wurde gestartet</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; is not a date with the day first</source>
        <translation>Zeile %1: „%2“ ist kein Datum mit dem Tag zuerst</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; is not a date with the month first</source>
        <translation>Zeile %1: „%2“ ist kein Datum mit dem Monat zuerst</translation>
    </message>
    <message>
        <source>template deleted: %1</source>
        <translation>Vorlage gelöscht: %1</translation>
    </message>
    <message>
        <source>template saved: %1</source>
        <translation>Vorlage gespeichert: %1</translation>
    </message>
    <message>
        <source>a session is still running; stop it first</source>
        <translation>Ein Durchgang läuft noch; beenden Sie ihn zuerst</translation>
    </message>
    <message>
        <source>fatigue</source>
        <translation>Erschöpfung</translation>
    </message>
    <message>
        <source>fatigue rated</source>
        <translation>Erschöpfung erfasst</translation>
    </message>
    <message>
        <source>pain</source>
        <translation>Schmerz</translation>
    </message>
    <message>
        <source>pain rated</source>
        <translation>Schmerz erfasst</translation>
    </message>
    <message>
        <source>sickness</source>
        <translation>Übelkeit</translation>
    </message>
    <message>
        <source>sickness rated</source>
        <translation>Übelkeit erfasst</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no target to go to</source>
        <translation>„%1“ hat kein Ziel, zu dem es gehört</translation>
    </message>
    <message>
        <source>a part needs a name</source>
        <translation>Ein Bereich braucht einen Namen</translation>
    </message>
    <message>
        <source>a template is for everyone, so leave this patient&apos;s name and code out of its name</source>
        <translation>Eine Vorlage ist für alle da; lassen Sie daher Name und Kennung dieses Patienten aus ihrem Namen weg</translation>
    </message>
    <message>
        <source>an exercise can have at most 8 parts</source>
        <translation>Eine Übung kann höchstens 8 Bereiche haben</translation>
    </message>
    <message>
        <source>an exercise needs at least one part</source>
        <translation>Eine Übung braucht mindestens einen Bereich</translation>
    </message>
    <message>
        <source>another part has that name</source>
        <translation>Ein anderer Bereich hat diesen Namen</translation>
    </message>
    <message>
        <source>every exercise in this plan is the patient&apos;s own, so none can go into a template</source>
        <translation>Jede Übung in diesem Plan gehört nur diesem Patienten, daher kann keine in eine Vorlage</translation>
    </message>
    <message>
        <source>side corrected</source>
        <translation>Seite korrigiert</translation>
    </message>
    <message>
        <source>the exercise has no item to carry</source>
        <translation>Die Übung hat keinen Gegenstand zum Bewegen</translation>
    </message>
    <message>
        <source>the exercise has no target</source>
        <translation>Die Übung hat kein Ziel</translation>
    </message>
    <message>
        <source>the exercises in this template have all been deleted</source>
        <translation>Die Übungen dieser Vorlage wurden alle gelöscht</translation>
    </message>
    <message>
        <source>there is no free place on a table within reach; move or remove something first</source>
        <translation>In Reichweite ist auf keinem Tisch Platz frei; verschieben oder entfernen Sie zuerst etwas</translation>
    </message>
    <message>
        <source>%1, pseudonymised</source>
        <translation>%1, pseudonymisiert</translation>
    </message>
    <message>
        <source>%1, session %2</source>
        <translation>%1, Durchgang %2</translation>
    </message>
    <message>
        <source>%1, sessions %2</source>
        <translation>%1, Durchgänge %2</translation>
    </message>
    <message>
        <source>European CSV</source>
        <translation>CSV mit Dezimalkomma</translation>
    </message>
    <message>
        <source>Visit note</source>
        <translation>Terminbericht</translation>
    </message>
    <message>
        <source>Visit note, to paste</source>
        <translation>Terminbericht zum Einfügen</translation>
    </message>
</context>
<context>
    <name>parts</name>
    <message>
        <source>The room</source>
        <translation>Der Raum</translation>
    </message>
    <message>
        <source>Work area</source>
        <translation>Arbeitsfläche</translation>
    </message>
    <message>
        <source>Things to handle</source>
        <translation>Dinge zum Greifen</translation>
    </message>
</context>
</TS>
