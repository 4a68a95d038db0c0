<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker or therapist has checked it. -->
<TS version="2.1" language="es" sourcelanguage="en">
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
        <translation>0 quita las sombras, 1 mantiene su intensidad y un valor mayor las oscurece.</translation>
    </message>
    <message>
        <source>1 gives each object its own level instead, from its angle to the point of interest.</source>
        <translation>Con 1, cada objeto recibe su propio nivel, según su ángulo con el punto de interés.</translation>
    </message>
    <message>
        <source>1 hides the part&apos;s own colours.</source>
        <translation>1 oculta los colores propios de la parte.</translation>
    </message>
    <message>
        <source>1 hides the part&apos;s own colours; 0 only multiplies them by the grain.</source>
        <translation>1 oculta los colores propios de la parte; 0 solo les añade el grano.</translation>
    </message>
    <message>
        <source>1 hides the part&apos;s own colours; less fades them toward this one.</source>
        <translation>1 oculta los colores propios de la parte; un valor menor los acerca a este.</translation>
    </message>
    <message>
        <source>1 is black.</source>
        <translation>1 es negro.</translation>
    </message>
    <message>
        <source>1 is sharp; 2 and 3 are a 5x5 Kuwahara filter once and twice; 4 and 5 are a 9x9.</source>
        <translation>1 es nítido; 2 y 3 aplican un filtro de Kuwahara de 5x5 una y dos veces; 4 y 5, uno de 9x9.</translation>
    </message>
    <message>
        <source>1 leaves contrast as it is.</source>
        <translation>1 deja el contraste como está.</translation>
    </message>
    <message>
        <source>1 leaves saturation as it is.</source>
        <translation>1 deja la saturación como está.</translation>
    </message>
    <message>
        <source>A bright, steady halo around the current target.</source>
        <translation>Un halo brillante y fijo alrededor de la diana actual.</translation>
    </message>
    <message>
        <source>A dark board with traces of chalk, fixed to surfaces.</source>
        <translation>Una pizarra oscura con restos de tiza, fija a las superficies.</translation>
    </message>
    <message>
        <source>A printer&apos;s dots fixed to surfaces, larger where it is darker.</source>
        <translation>Puntos de imprenta fijos a las superficies, mayores en las zonas oscuras.</translation>
    </message>
    <message>
        <source>A slowly pulsing halo around the current target.</source>
        <translation>Un halo que late despacio alrededor de la diana actual.</translation>
    </message>
    <message>
        <source>A slowly pulsing orange halo and tint, for what to keep clear of.</source>
        <translation>Un halo y un tinte naranjas que laten despacio, para lo que hay que evitar.</translation>
    </message>
    <message>
        <source>A steady blue halo and tint, for what to head for.</source>
        <translation>Un halo y un tinte azules y fijos, para aquello a lo que hay que dirigirse.</translation>
    </message>
    <message>
        <source>A white line around each object.</source>
        <translation>Una línea blanca alrededor de cada objeto.</translation>
    </message>
    <message>
        <source>About how far apart dots are, at any distance.</source>
        <translation>La separación aproximada de los puntos, a cualquier distancia.</translation>
    </message>
    <message>
        <source>About how far apart strokes are, at any distance.</source>
        <translation>La separación aproximada de los trazos, a cualquier distancia.</translation>
    </message>
    <message>
        <source>Abstraction</source>
        <translation>Abstracción</translation>
    </message>
    <message>
        <source>Abstraction 1</source>
        <translation>Abstracción 1</translation>
    </message>
    <message>
        <source>Abstraction 2</source>
        <translation>Abstracción 2</translation>
    </message>
    <message>
        <source>Abstraction 3</source>
        <translation>Abstracción 3</translation>
    </message>
    <message>
        <source>Abstraction 4</source>
        <translation>Abstracción 4</translation>
    </message>
    <message>
        <source>Abstraction 5</source>
        <translation>Abstracción 5</translation>
    </message>
    <message>
        <source>Abstraction by importance</source>
        <translation>Abstracción por importancia</translation>
    </message>
    <message>
        <source>An image of your own, tiled over surfaces.</source>
        <translation>Una imagen propia, repetida en mosaico sobre las superficies.</translation>
    </message>
    <message>
        <source>Armchair</source>
        <translation>Sillón</translation>
    </message>
    <message>
        <source>At the living room table, put each cube in the tray with the same colour and symbol.</source>
        <translation>En la mesa del salón, poner cada cubo en la bandeja del mismo color y símbolo.</translation>
    </message>
    <message>
        <source>At the study desk, press whichever button lights up.</source>
        <translation>En el escritorio, pulsar el botón que se ilumine.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Beaker</source>
        <translation>Vaso</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>Blue button</source>
        <translation>Botón azul</translation>
    </message>
    <message>
        <source>Blue cube</source>
        <translation>Cubo azul</translation>
    </message>
    <message>
        <source>Blue tray</source>
        <translation>Bandeja azul</translation>
    </message>
    <message>
        <source>Blurs the lines. From 0.5 up they count as soft, and may be drawn at half resolution.</source>
        <translation>Difumina las líneas. A partir de 0,5 cuentan como suaves y pueden dibujarse a media resolución.</translation>
    </message>
    <message>
        <source>Bookcase</source>
        <translation>Estantería</translation>
    </message>
    <message>
        <source>Bowl</source>
        <translation>Cuenco</translation>
    </message>
    <message>
        <source>Cabinet</source>
        <translation>Mueble bajo</translation>
    </message>
    <message>
        <source>Cat</source>
        <translation>Gato</translation>
    </message>
    <message>
        <source>Centre of cancellation</source>
        <translation>Centro de cancelación</translation>
    </message>
    <message>
        <source>Chalk lines on a dark board.</source>
        <translation>Líneas de tiza sobre una pizarra oscura.</translation>
    </message>
    <message>
        <source>Chalkboard</source>
        <translation>Pizarra</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Círculo</translation>
    </message>
    <message>
        <source>Clear at</source>
        <translation>Despejado en</translation>
    </message>
    <message>
        <source>Clear the counter</source>
        <translation>Recoger la encimera</translation>
    </message>
    <message>
        <source>Coffee maker</source>
        <translation>Cafetera</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Coherencia</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Colour ahead</source>
        <translation>Color al frente</translation>
    </message>
    <message>
        <source>Colour drains away with the angle from where the head points.</source>
        <translation>El color se pierde con el ángulo respecto a la dirección de la cabeza.</translation>
    </message>
    <message>
        <source>Colour drains away with the distance from the head.</source>
        <translation>El color se pierde con la distancia a la cabeza.</translation>
    </message>
    <message>
        <source>Colour is whole within this angle.</source>
        <translation>El color se conserva entero dentro de este ángulo.</translation>
    </message>
    <message>
        <source>Colour is whole within this distance.</source>
        <translation>El color se conserva entero dentro de esta distancia.</translation>
    </message>
    <message>
        <source>Comic</source>
        <translation>Cómic</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>Contornos</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Contraste</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Encimera</translation>
    </message>
    <message>
        <source>Counter end</source>
        <translation>Extremo de la encimera</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Cupboard</source>
        <translation>Armario</translation>
    </message>
    <message>
        <source>Darkened, as if the lights were low.</source>
        <translation>Oscurecido, como con poca luz.</translation>
    </message>
    <message>
        <source>Darkens the whole part.</source>
        <translation>Oscurece toda la parte.</translation>
    </message>
    <message>
        <source>Desk</source>
        <translation>Escritorio</translation>
    </message>
    <message>
        <source>Desk lamp</source>
        <translation>Flexo</translation>
    </message>
    <message>
        <source>Detail threshold</source>
        <translation>Umbral de detalle</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Differences of colour (in CIELAB) well above this are kept, and those below it smoothed.</source>
        <translation>Las diferencias de color (en CIELAB) muy superiores a este valor se conservan, y las inferiores se suavizan.</translation>
    </message>
    <message>
        <source>Dim</source>
        <translation>Oscurecer</translation>
    </message>
    <message>
        <source>Dimmed</source>
        <translation>Oscurecido</translation>
    </message>
    <message>
        <source>Distance from the path</source>
        <translation>Distancia al camino</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Puerta</translation>
    </message>
    <message>
        <source>Draining board</source>
        <translation>Escurridor</translation>
    </message>
    <message>
        <source>Drains colour in this many bands; 0 is continuous.</source>
        <translation>Quita el color en este número de franjas; 0 es continuo.</translation>
    </message>
    <message>
        <source>Drains colour in this many rings; 0 is continuous.</source>
        <translation>Quita el color en este número de anillos; 0 es continuo.</translation>
    </message>
    <message>
        <source>Drawn as it is.</source>
        <translation>Se dibuja tal como es.</translation>
    </message>
    <message>
        <source>Draws each line in the colour of what it outlines instead.</source>
        <translation>Dibuja cada línea del color de aquello que perfila.</translation>
    </message>
    <message>
        <source>Dresser</source>
        <translation>Cómoda</translation>
    </message>
    <message>
        <source>Dust</source>
        <translation>Polvo</translation>
    </message>
    <message>
        <source>Each object is looser and paler the further it is from the target.</source>
        <translation>Cada objeto es más suelto y pálido cuanto más lejos está de la diana.</translation>
    </message>
    <message>
        <source>Every action is answered at once: a near hand outlines the target, a success glows and chimes, and an error dims the room.</source>
        <translation>Cada acción tiene respuesta inmediata: la mano cercana perfila la diana, un acierto brilla y suena, y un error oscurece la habitación.</translation>
    </message>
    <message>
        <source>Everything is drawn as it is.</source>
        <translation>Todo se dibuja tal como es.</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Palidez</translation>
    </message>
    <message>
        <source>Faded</source>
        <translation>Atenuado</translation>
    </message>
    <message>
        <source>Faded help</source>
        <translation>Ayuda menguante</translation>
    </message>
    <message>
        <source>Feather</source>
        <translation>Borde suave</translation>
    </message>
    <message>
        <source>Field mask</source>
        <translation>Máscara de campo</translation>
    </message>
    <message>
        <source>Find the stars</source>
        <translation>Buscar las estrellas</translation>
    </message>
    <message>
        <source>Fireplace</source>
        <translation>Chimenea</translation>
    </message>
    <message>
        <source>First look</source>
        <translation>Primera mirada</translation>
    </message>
    <message>
        <source>First look to the left</source>
        <translation>Primera mirada a la izquierda</translation>
    </message>
    <message>
        <source>First look to the right</source>
        <translation>Primera mirada a la derecha</translation>
    </message>
    <message>
        <source>Fixed colour</source>
        <translation>Color fijo</translation>
    </message>
    <message>
        <source>Floor lamp</source>
        <translation>Lámpara de pie</translation>
    </message>
    <message>
        <source>Focus</source>
        <translation>Enfoque</translation>
    </message>
    <message>
        <source>Follow the path</source>
        <translation>Seguir el camino</translation>
    </message>
    <message>
        <source>For how long. This is not looking: it goes by the head alone.</source>
        <translation>Durante cuánto tiempo. No es la mirada: solo cuenta la cabeza.</translation>
    </message>
    <message>
        <source>For left neglect: the view darkens toward the right.</source>
        <translation>Para heminegligencia izquierda: la vista se oscurece hacia la derecha.</translation>
    </message>
    <message>
        <source>For right neglect: the view darkens toward the left.</source>
        <translation>Para heminegligencia derecha: la vista se oscurece hacia la izquierda.</translation>
    </message>
    <message>
        <source>Fridge</source>
        <translation>Nevera</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>From -1 to 1. Above 0, the left was missed; below 0, the right.</source>
        <translation>De -1 a 1. Por encima de 0 se omitió la izquierda; por debajo, la derecha.</translation>
    </message>
    <message>
        <source>From setting off until the hand lets go or touches.</source>
        <translation>Desde que la mano se pone en marcha hasta que suelta o toca.</translation>
    </message>
    <message>
        <source>From the trial&apos;s start until the eyes came to rest on the target.</source>
        <translation>Desde el inicio del intento hasta que la mirada se fijó en la diana.</translation>
    </message>
    <message>
        <source>From the trial&apos;s start until the resting hand sets off.</source>
        <translation>Desde el inicio del intento hasta que la mano en reposo se pone en marcha.</translation>
    </message>
    <message>
        <source>Full at</source>
        <translation>Completo en</translation>
    </message>
    <message>
        <source>Glowing target</source>
        <translation>Diana luminosa</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Grano</translation>
    </message>
    <message>
        <source>Green button</source>
        <translation>Botón verde</translation>
    </message>
    <message>
        <source>Green cube</source>
        <translation>Cubo verde</translation>
    </message>
    <message>
        <source>Green tray</source>
        <translation>Bandeja verde</translation>
    </message>
    <message>
        <source>Grey and pale, so that it draws no attention.</source>
        <translation>Gris y pálido, para que no llame la atención.</translation>
    </message>
    <message>
        <source>Grey distance</source>
        <translation>Lejanía gris</translation>
    </message>
    <message>
        <source>Grey surround</source>
        <translation>Periferia gris</translation>
    </message>
    <message>
        <source>Guidance left</source>
        <translation>Ayuda restante</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Guía</translation>
    </message>
    <message>
        <source>Half faded</source>
        <translation>Medio atenuado</translation>
    </message>
    <message>
        <source>Half of the way to grey and pale.</source>
        <translation>A medio camino del gris pálido.</translation>
    </message>
    <message>
        <source>Halftone</source>
        <translation>Trama de puntos</translation>
    </message>
    <message>
        <source>Halo</source>
        <translation>Halo</translation>
    </message>
    <message>
        <source>Hand tracked</source>
        <translation>Mano detectada</translation>
    </message>
    <message>
        <source>Hatching</source>
        <translation>Rayado</translation>
    </message>
    <message>
        <source>Hazard</source>
        <translation>Peligro</translation>
    </message>
    <message>
        <source>Head movement</source>
        <translation>Movimiento de cabeza</translation>
    </message>
    <message>
        <source>Head turned to the target</source>
        <translation>Cabeza hacia la diana</translation>
    </message>
    <message>
        <source>Herbs</source>
        <translation>Hierbas aromáticas</translation>
    </message>
    <message>
        <source>Hide the left</source>
        <translation>Tapar la izquierda</translation>
    </message>
    <message>
        <source>Hide the right</source>
        <translation>Tapar la derecha</translation>
    </message>
    <message>
        <source>Hides the left half of the view.</source>
        <translation>Tapa la mitad izquierda de la vista.</translation>
    </message>
    <message>
        <source>Hides the part within a sector of the head&apos;s view, as a half-field patch does.</source>
        <translation>Tapa la parte dentro de un sector de la vista, como un parche de hemicampo.</translation>
    </message>
    <message>
        <source>Hides the right half of the view.</source>
        <translation>Tapa la mitad derecha de la vista.</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Alto contraste</translation>
    </message>
    <message>
        <source>Highlight</source>
        <translation>Resalte</translation>
    </message>
    <message>
        <source>Hob</source>
        <translation>Placa de cocina</translation>
    </message>
    <message>
        <source>Home safety</source>
        <translation>Hogar seguro</translation>
    </message>
    <message>
        <source>House plant</source>
        <translation>Planta de interior</translation>
    </message>
    <message>
        <source>How dark a given tone is drawn.</source>
        <translation>Con qué oscuridad se dibuja un tono dado.</translation>
    </message>
    <message>
        <source>How dark a given tone is printed.</source>
        <translation>Con qué oscuridad se imprime un tono dado.</translation>
    </message>
    <message>
        <source>How deeply the mark swells and fades, 0.8 times a second.</source>
        <translation>Cuánto crece y se apaga la marca, 0,8 veces por segundo.</translation>
    </message>
    <message>
        <source>How far a stroke may wander from the silhouette.</source>
        <translation>Cuánto puede apartarse un trazo de la silueta.</translation>
    </message>
    <message>
        <source>How far it got from the seat&apos;s middle, when it was used.</source>
        <translation>Cuánto se alejó del centro del asiento, cuando se usó.</translation>
    </message>
    <message>
        <source>How far its own colours move toward the colour.</source>
        <translation>Cuánto se acercan sus propios colores a este color.</translation>
    </message>
    <message>
        <source>How far the glow reaches around it.</source>
        <translation>Hasta dónde llega el brillo a su alrededor.</translation>
    </message>
    <message>
        <source>How far the hand travelled, from setting off.</source>
        <translation>La distancia que recorrió la mano desde que se puso en marcha.</translation>
    </message>
    <message>
        <source>How far the head moved, as a stand-in for leaning.</source>
        <translation>Cuánto se movió la cabeza, como indicio de la inclinación del tronco.</translation>
    </message>
    <message>
        <source>How gradual the step between two shades is.</source>
        <translation>Lo gradual que es el paso entre dos tonos.</translation>
    </message>
    <message>
        <source>How grey far things are.</source>
        <translation>Lo grises que son las cosas lejanas.</translation>
    </message>
    <message>
        <source>How grey the far surround is.</source>
        <translation>Lo gris que es la periferia.</translation>
    </message>
    <message>
        <source>How much of the abstraction shows.</source>
        <translation>Cuánto se nota la abstracción.</translation>
    </message>
    <message>
        <source>How much of the change shows.</source>
        <translation>Cuánto se nota el cambio.</translation>
    </message>
    <message>
        <source>How much of the paling that goes with each level is applied.</source>
        <translation>Cuánto se aplica la palidez propia de cada nivel.</translation>
    </message>
    <message>
        <source>How much of the paper shows.</source>
        <translation>Cuánto se nota el papel.</translation>
    </message>
    <message>
        <source>How much of the real room is seen.</source>
        <translation>Cuánto se ve la habitación real.</translation>
    </message>
    <message>
        <source>How much of the simplified picture shows.</source>
        <translation>Cuánto se nota la imagen simplificada.</translation>
    </message>
    <message>
        <source>How much the restyled shadows replace the plain ones.</source>
        <translation>Cuánto sustituyen las nuevas sombras a las normales.</translation>
    </message>
    <message>
        <source>How much wiped chalk shows.</source>
        <translation>Cuánta tiza borrada se ve.</translation>
    </message>
    <message>
        <source>How opaque the dots are.</source>
        <translation>La opacidad de los puntos.</translation>
    </message>
    <message>
        <source>How opaque the lines are.</source>
        <translation>La opacidad de las líneas.</translation>
    </message>
    <message>
        <source>How opaque the mask is.</source>
        <translation>La opacidad de la máscara.</translation>
    </message>
    <message>
        <source>How opaque the strokes are.</source>
        <translation>La opacidad de los trazos.</translation>
    </message>
    <message>
        <source>How opaque the veil becomes.</source>
        <translation>La opacidad que alcanza el velo.</translation>
    </message>
    <message>
        <source>How rough the paper is.</source>
        <translation>La rugosidad del papel.</translation>
    </message>
    <message>
        <source>How strongly it is marked.</source>
        <translation>Con qué intensidad se marca.</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>Archivo de imagen</translation>
    </message>
    <message>
        <source>Immediate</source>
        <translation>Inmediato</translation>
    </message>
    <message>
        <source>In a file, the path of a picture, from that file. In a session, the hash of an asset.</source>
        <translation>En un archivo, la ruta de una imagen desde ese archivo. En una sesión, la huella de la imagen.</translation>
    </message>
    <message>
        <source>In a scanned home, every hazard glows orange and every place to go to glows blue.</source>
        <translation>En un domicilio escaneado, cada peligro brilla en naranja y cada destino, en azul.</translation>
    </message>
    <message>
        <source>In colour only where the head points.</source>
        <translation>En color solo hacia donde apunta la cabeza.</translation>
    </message>
    <message>
        <source>Ink lines, flat colours and printed dots.</source>
        <translation>Líneas de tinta, colores planos y puntos de imprenta.</translation>
    </message>
    <message>
        <source>It is full at this angle and beyond.</source>
        <translation>Es completo a partir de este ángulo.</translation>
    </message>
    <message>
        <source>It starts with the room faded and the target marked. Each success takes some of that away, and a failure brings it back.</source>
        <translation>Empieza con la habitación atenuada y la diana marcada. Cada acierto retira algo de esa ayuda, y un fallo la devuelve.</translation>
    </message>
    <message>
        <source>Landmark</source>
        <translation>Punto de referencia</translation>
    </message>
    <message>
        <source>Lead to the left</source>
        <translation>Guiar a la izquierda</translation>
    </message>
    <message>
        <source>Lead to the right</source>
        <translation>Guiar a la derecha</translation>
    </message>
    <message>
        <source>Left curtain</source>
        <translation>Cortina izquierda</translation>
    </message>
    <message>
        <source>Left end</source>
        <translation>Extremo izquierdo</translation>
    </message>
    <message>
        <source>Left hand used</source>
        <translation>Uso de la mano izquierda</translation>
    </message>
    <message>
        <source>Left reach</source>
        <translation>Alcance izquierdo</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Lightly painted, and a little paler.</source>
        <translation>Ligeramente pintado y algo más pálido.</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Líneas</translation>
    </message>
    <message>
        <source>Lines around objects, and along edges of colour within them.</source>
        <translation>Líneas alrededor de los objetos y en sus cambios de color.</translation>
    </message>
    <message>
        <source>Log dimensionless jerk. Nearer to 0 is smoother.</source>
        <translation>Logaritmo del jerk adimensional. Cuanto más cerca de 0, más fluido.</translation>
    </message>
    <message>
        <source>Loose pencil strokes over a wash of colour on paper.</source>
        <translation>Trazos sueltos de lápiz sobre una aguada de color en papel.</translation>
    </message>
    <message>
        <source>Loose strokes along silhouettes, thicker when near, and seeded on surfaces (after Haller and Landerl).</source>
        <translation>Trazos sueltos por las siluetas, más gruesos de cerca y anclados a las superficies (según Haller y Landerl).</translation>
    </message>
    <message>
        <source>Loosely painted and pale.</source>
        <translation>De pincelada suelta y pálido.</translation>
    </message>
    <message>
        <source>Looseness</source>
        <translation>Soltura</translation>
    </message>
    <message>
        <source>Marks one object of this part: the trial&apos;s target, or a chosen one.</source>
        <translation>Marca un objeto de esta parte: la diana del intento u otro elegido.</translation>
    </message>
    <message>
        <source>Mat</source>
        <translation>Alfombrilla</translation>
    </message>
    <message>
        <source>Move the hand along a curve above the desk, from the end that lights up to the other.</source>
        <translation>Mover la mano por una curva sobre el escritorio, desde el extremo iluminado hasta el otro.</translation>
    </message>
    <message>
        <source>Movement time</source>
        <translation>Tiempo de movimiento</translation>
    </message>
    <message>
        <source>Movement units</source>
        <translation>Unidades de movimiento</translation>
    </message>
    <message>
        <source>Mug</source>
        <translation>Taza</translation>
    </message>
    <message>
        <source>Nothing interrupts the work. After each set, and at the end, the room fades and the score is shown.</source>
        <translation>Nada interrumpe el trabajo. Tras cada serie, y al final, la habitación se atenúa y se muestra el resultado.</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objeto</translation>
    </message>
    <message>
        <source>Of the trials in which the eyes were tracked well enough to tell.</source>
        <translation>De los intentos en que los ojos se detectaron lo bastante bien.</translation>
    </message>
    <message>
        <source>Of the trials that a hand ended, those that the real left hand did.</source>
        <translation>De los intentos que terminó una mano, los que hizo la mano izquierda real.</translation>
    </message>
    <message>
        <source>Of the trials, or a search&apos;s targets, on the patient&apos;s left.</source>
        <translation>De los intentos, o dianas de una búsqueda, a la izquierda del paciente.</translation>
    </message>
    <message>
        <source>Of the trials, or a search&apos;s targets, on the patient&apos;s right.</source>
        <translation>De los intentos, o dianas de una búsqueda, a la derecha del paciente.</translation>
    </message>
    <message>
        <source>Of the trials, or a search&apos;s targets, straight ahead.</source>
        <translation>De los intentos, o dianas de una búsqueda, situados al frente.</translation>
    </message>
    <message>
        <source>Of those shown. A round cut short counts only if it is the only one.</source>
        <translation>De las mostradas. Una ronda interrumpida solo cuenta si es la única.</translation>
    </message>
    <message>
        <source>Orange button</source>
        <translation>Botón naranja</translation>
    </message>
    <message>
        <source>Orange cube</source>
        <translation>Cubo naranja</translation>
    </message>
    <message>
        <source>Orange tray</source>
        <translation>Bandeja naranja</translation>
    </message>
    <message>
        <source>Outlined</source>
        <translation>Perfilado</translation>
    </message>
    <message>
        <source>Overhang</source>
        <translation>Saliente</translation>
    </message>
    <message>
        <source>Own colour</source>
        <translation>Color propio</translation>
    </message>
    <message>
        <source>Painted and paler.</source>
        <translation>Pintado y más pálido.</translation>
    </message>
    <message>
        <source>Painterly</source>
        <translation>Pictórico</translation>
    </message>
    <message>
        <source>Painting</source>
        <translation>Cuadro</translation>
    </message>
    <message>
        <source>Painting frame</source>
        <translation>Marco del cuadro</translation>
    </message>
    <message>
        <source>Paints objects more loosely and palely the less they matter (Redmond 2008).</source>
        <translation>Pinta los objetos más sueltos y pálidos cuanto menos importan (Redmond 2008).</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Panel</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Path length</source>
        <translation>Longitud del recorrido</translation>
    </message>
    <message>
        <source>Path ratio</source>
        <translation>Índice de trayectoria</translation>
    </message>
    <message>
        <source>Peak speed</source>
        <translation>Velocidad máxima</translation>
    </message>
    <message>
        <source>Pen and ink on paper, hatched where it is dark.</source>
        <translation>Pluma y tinta sobre papel, con rayado en las zonas oscuras.</translation>
    </message>
    <message>
        <source>Pen pot</source>
        <translation>Portalápices</translation>
    </message>
    <message>
        <source>Pen strokes fixed to surfaces, which cross where it is darker.</source>
        <translation>Trazos de pluma fijos a las superficies, que se cruzan en las zonas más oscuras.</translation>
    </message>
    <message>
        <source>Photograph</source>
        <translation>Fotografía</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Point of interest</source>
        <translation>Punto de interés</translation>
    </message>
    <message>
        <source>Pot plant</source>
        <translation>Maceta</translation>
    </message>
    <message>
        <source>Press the lit button</source>
        <translation>Pulsar el botón iluminado</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Latido</translation>
    </message>
    <message>
        <source>Purple button</source>
        <translation>Botón morado</translation>
    </message>
    <message>
        <source>Pushes colours away from middle grey.</source>
        <translation>Aleja los colores del gris medio.</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>Transición</translation>
    </message>
    <message>
        <source>Reaction time</source>
        <translation>Tiempo de reacción</translation>
    </message>
    <message>
        <source>Real room</source>
        <translation>Habitación real</translation>
    </message>
    <message>
        <source>Red button</source>
        <translation>Botón rojo</translation>
    </message>
    <message>
        <source>Replaces the part&apos;s colours with one.</source>
        <translation>Sustituye los colores de la parte por uno solo.</translation>
    </message>
    <message>
        <source>Restyles the shadows that objects cast, apart from their shading.</source>
        <translation>Cambia las sombras que proyectan los objetos, aparte de su sombreado.</translation>
    </message>
    <message>
        <source>Right curtain</source>
        <translation>Cortina derecha</translation>
    </message>
    <message>
        <source>Right end</source>
        <translation>Extremo derecho</translation>
    </message>
    <message>
        <source>Right reach</source>
        <translation>Alcance derecho</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Habitación</translation>
    </message>
    <message>
        <source>Rug</source>
        <translation>Alfombra</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>Saturación</translation>
    </message>
    <message>
        <source>Second bookcase</source>
        <translation>Segunda estantería</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>Shades</source>
        <translation>Tonos</translation>
    </message>
    <message>
        <source>Shadows</source>
        <translation>Sombras</translation>
    </message>
    <message>
        <source>Sharp, with bold lines.</source>
        <translation>Nítido, con líneas marcadas.</translation>
    </message>
    <message>
        <source>Shows the real room in place of the part, in a headset that can.</source>
        <translation>Muestra la habitación real en lugar de la parte, si el visor lo permite.</translation>
    </message>
    <message>
        <source>Side gradient</source>
        <translation>Degradado lateral</translation>
    </message>
    <message>
        <source>Sideboard</source>
        <translation>Aparador</translation>
    </message>
    <message>
        <source>Simplified</source>
        <translation>Simplificado</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Simplificar</translation>
    </message>
    <message>
        <source>Sink</source>
        <translation>Fregadero</translation>
    </message>
    <message>
        <source>Sketch</source>
        <translation>Boceto</translation>
    </message>
    <message>
        <source>Sketchy strokes</source>
        <translation>Trazos de boceto</translation>
    </message>
    <message>
        <source>Small dabs of paint, with the colours as they are.</source>
        <translation>Pequeñas pinceladas, con los colores tal como son.</translation>
    </message>
    <message>
        <source>Smooth areas of colour in a few shades, without fine texture.</source>
        <translation>Zonas lisas de color en pocos tonos, sin textura fina.</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Suavizado</translation>
    </message>
    <message>
        <source>Smoothness (SPARC)</source>
        <translation>Fluidez (SPARC)</translation>
    </message>
    <message>
        <source>Smoothness (jerk)</source>
        <translation>Fluidez (jerk)</translation>
    </message>
    <message>
        <source>Smooths along the flow of the picture, keeps its edges, and reduces its shades.</source>
        <translation>Suaviza siguiendo las formas de la imagen, conserva sus bordes y reduce sus tonos.</translation>
    </message>
    <message>
        <source>Sofa</source>
        <translation>Sofá</translation>
    </message>
    <message>
        <source>Softness</source>
        <translation>Suavidad</translation>
    </message>
    <message>
        <source>Sort the cubes</source>
        <translation>Clasificar los cubos</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Separación</translation>
    </message>
    <message>
        <source>Spectral arc length. Nearer to 0 is smoother.</source>
        <translation>Longitud de arco espectral. Cuanto más cerca de 0, más fluido.</translation>
    </message>
    <message>
        <source>Splashback</source>
        <translation>Frente de cocina</translation>
    </message>
    <message>
        <source>Spotlight</source>
        <translation>Foco de luz</translation>
    </message>
    <message>
        <source>Standing in the kitchen, put the mug, the beaker and the bowl into the sink.</source>
        <translation>De pie en la cocina, poner la taza, el vaso y el cuenco en el fregadero.</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Estrella</translation>
    </message>
    <message>
        <source>Stars hang among other shapes, from far left to far right. Touch every star.</source>
        <translation>Hay estrellas entre otras formas, del extremo izquierdo al derecho. Tocar todas las estrellas.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Stepped help</source>
        <translation>Ayuda gradual</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Intensidad</translation>
    </message>
    <message>
        <source>Strong colours, with black lines around objects.</source>
        <translation>Colores intensos, con líneas negras alrededor de los objetos.</translation>
    </message>
    <message>
        <source>Success</source>
        <translation>Aciertos</translation>
    </message>
    <message>
        <source>Success in the middle</source>
        <translation>Aciertos en el centro</translation>
    </message>
    <message>
        <source>Success on the left</source>
        <translation>Aciertos a la izquierda</translation>
    </message>
    <message>
        <source>Success on the right</source>
        <translation>Aciertos a la derecha</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>TARGET (the default) is the trial&apos;s, OBJECT a chosen one, and VIEW where the head points.</source>
        <translation>Diana (predeterminado) es la del intento; Objeto, uno elegido; y Vista, hacia donde apunta la cabeza.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Mesa</translation>
    </message>
    <message>
        <source>Table lamp</source>
        <translation>Lámpara de mesa</translation>
    </message>
    <message>
        <source>Tall plant</source>
        <translation>Planta alta</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Diana</translation>
    </message>
    <message>
        <source>Target looked at</source>
        <translation>Diana mirada</translation>
    </message>
    <message>
        <source>Targets found</source>
        <translation>Dianas encontradas</translation>
    </message>
    <message>
        <source>Tau in the difference of Gaussians. Nearer to 1 finds fainter edges.</source>
        <translation>Tau en la diferencia de gaussianas. Más cerca de 1 detecta bordes más tenues.</translation>
    </message>
    <message>
        <source>The angle from one automatic level to the next.</source>
        <translation>El ángulo entre un nivel automático y el siguiente.</translation>
    </message>
    <message>
        <source>The board&apos;s colour.</source>
        <translation>El color de la pizarra.</translation>
    </message>
    <message>
        <source>The colour of the halo and the tint.</source>
        <translation>El color del halo y del tinte.</translation>
    </message>
    <message>
        <source>The colour of the lines.</source>
        <translation>El color de las líneas.</translation>
    </message>
    <message>
        <source>The colour that shadows tend toward.</source>
        <translation>El color al que tienden las sombras.</translation>
    </message>
    <message>
        <source>The colour to fill with.</source>
        <translation>El color de relleno.</translation>
    </message>
    <message>
        <source>The further angle over which colour drains away.</source>
        <translation>El ángulo adicional en el que se pierde el color.</translation>
    </message>
    <message>
        <source>The further distance over which colour drains away.</source>
        <translation>La distancia adicional en la que se pierde el color.</translation>
    </message>
    <message>
        <source>The grain of drawing paper, fixed to surfaces.</source>
        <translation>El grano del papel de dibujo, fijo a las superficies.</translation>
    </message>
    <message>
        <source>The hand&apos;s highest speed.</source>
        <translation>La velocidad más alta de la mano.</translation>
    </message>
    <message>
        <source>The hand&apos;s mean distance from a curve that it traced.</source>
        <translation>La distancia media de la mano a la curva que siguió.</translation>
    </message>
    <message>
        <source>The ink&apos;s colour.</source>
        <translation>El color de la tinta.</translation>
    </message>
    <message>
        <source>The longer the patient is stuck, the more the room fades. Then an arrow points, and at last a ghost hand shows the movement.</source>
        <translation>Cuanto más tiempo se bloquea el paciente, más se atenúa la habitación. Luego señala una flecha y, por último, una mano fantasma muestra el movimiento.</translation>
    </message>
    <message>
        <source>The mask&apos;s colour.</source>
        <translation>El color de la máscara.</translation>
    </message>
    <message>
        <source>The mean time until the eyes came to a target on the left.</source>
        <translation>El tiempo medio hasta que la mirada llegó a una diana de la izquierda.</translation>
    </message>
    <message>
        <source>The mean time until the eyes came to a target on the right.</source>
        <translation>El tiempo medio hasta que la mirada llegó a una diana de la derecha.</translation>
    </message>
    <message>
        <source>The mean time until the eyes came to the target, where they did.</source>
        <translation>El tiempo medio hasta que la mirada llegó a la diana, cuando llegó.</translation>
    </message>
    <message>
        <source>The mean, with failed trials; in a search, the time to find a target.</source>
        <translation>La media, con los intentos fallidos; en una búsqueda, el tiempo hasta encontrar una diana.</translation>
    </message>
    <message>
        <source>The name of the chosen object.</source>
        <translation>El nombre del objeto elegido.</translation>
    </message>
    <message>
        <source>The name of the chosen object. Without one, it is the trial&apos;s target.</source>
        <translation>El nombre del objeto elegido. Si no hay ninguno, es la diana del intento.</translation>
    </message>
    <message>
        <source>The number of depths of shadow; 0 is continuous.</source>
        <translation>El número de intensidades de sombra; 0 es continuo.</translation>
    </message>
    <message>
        <source>The number of peaks in speed. Fewer is smoother.</source>
        <translation>El número de picos de velocidad. Cuantos menos, más fluido.</translation>
    </message>
    <message>
        <source>The number of shades in which details are looked for; 0 keeps them all.</source>
        <translation>El número de tonos en los que se buscan detalles; 0 los conserva todos.</translation>
    </message>
    <message>
        <source>The number of shades of lightness; 0 keeps them all.</source>
        <translation>El número de tonos de luminosidad; 0 los conserva todos.</translation>
    </message>
    <message>
        <source>The paper&apos;s colour.</source>
        <translation>El color del papel.</translation>
    </message>
    <message>
        <source>The path&apos;s length over the shortest way. 1 is direct.</source>
        <translation>La longitud del recorrido dividida por el camino más corto. 1 es directo.</translation>
    </message>
    <message>
        <source>The pen&apos;s colour.</source>
        <translation>El color de la pluma.</translation>
    </message>
    <message>
        <source>The pencil&apos;s colour.</source>
        <translation>El color del lápiz.</translation>
    </message>
    <message>
        <source>The real room, through the headset&apos;s cameras. A headset without them shows the part as it is.</source>
        <translation>La habitación real, a través de las cámaras del visor. Un visor sin ellas muestra la parte tal como es.</translation>
    </message>
    <message>
        <source>The room becomes a chalk drawing and the furniture plainer. Only the things to handle stay real.</source>
        <translation>La habitación se vuelve un dibujo a tiza y los muebles, más simples. Solo las cosas que se manejan siguen siendo reales.</translation>
    </message>
    <message>
        <source>The room becomes a comic book, and the things to handle are outlined.</source>
        <translation>La habitación se vuelve un cómic y las cosas que se manejan quedan perfiladas.</translation>
    </message>
    <message>
        <source>The room fades to grey, and the things to handle are outlined.</source>
        <translation>La habitación se atenúa en gris y las cosas que se manejan quedan perfiladas.</translation>
    </message>
    <message>
        <source>The sector&apos;s left side, as an angle from straight ahead. Left is negative.</source>
        <translation>El lado izquierdo del sector, como ángulo desde el frente. La izquierda es negativa.</translation>
    </message>
    <message>
        <source>The sector&apos;s right side.</source>
        <translation>El lado derecho del sector.</translation>
    </message>
    <message>
        <source>The share of the trial in which the hand was tracked.</source>
        <translation>La proporción del intento en que se detectó la mano.</translation>
    </message>
    <message>
        <source>The share of trials that succeeded.</source>
        <translation>La proporción de intentos acertados.</translation>
    </message>
    <message>
        <source>The standard deviation of the smoothing before details are looked for.</source>
        <translation>La desviación típica del suavizado previo a la búsqueda de detalles.</translation>
    </message>
    <message>
        <source>The standard deviation of the smoothing.</source>
        <translation>La desviación típica del suavizado.</translation>
    </message>
    <message>
        <source>The standard deviation with which details are smoothed along their length.</source>
        <translation>La desviación típica con que los detalles se suavizan a lo largo.</translation>
    </message>
    <message>
        <source>The step in depth, within one object, that earns a contour.</source>
        <translation>El salto de profundidad, dentro de un objeto, que recibe un contorno.</translation>
    </message>
    <message>
        <source>The strength of lines along edges of colour.</source>
        <translation>La intensidad de las líneas en los cambios de color.</translation>
    </message>
    <message>
        <source>The strength of lines around objects and along overhangs.</source>
        <translation>La intensidad de las líneas alrededor de los objetos y en los salientes.</translation>
    </message>
    <message>
        <source>The strength of the dark lines that go with each level.</source>
        <translation>La intensidad de las líneas oscuras propias de cada nivel.</translation>
    </message>
    <message>
        <source>The veil starts at this angle from straight ahead. Left is negative.</source>
        <translation>El velo empieza en este ángulo desde el frente. La izquierda es negativa.</translation>
    </message>
    <message>
        <source>The veil&apos;s colour.</source>
        <translation>El color del velo.</translation>
    </message>
    <message>
        <source>The width of a stroke 2 m away.</source>
        <translation>El ancho de un trazo a 2 m de distancia.</translation>
    </message>
    <message>
        <source>The width of its soft border.</source>
        <translation>El ancho de su borde suave.</translation>
    </message>
    <message>
        <source>The width of lines.</source>
        <translation>El ancho de las líneas.</translation>
    </message>
    <message>
        <source>The width of one tile.</source>
        <translation>El ancho de cada pieza del mosaico.</translation>
    </message>
    <message>
        <source>Time to first look</source>
        <translation>Tiempo hasta la primera mirada</translation>
    </message>
    <message>
        <source>Tint</source>
        <translation>Tinte</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Toaster</source>
        <translation>Tostadora</translation>
    </message>
    <message>
        <source>Trial time on the left</source>
        <translation>Tiempo por intento a la izquierda</translation>
    </message>
    <message>
        <source>Trial time on the right</source>
        <translation>Tiempo por intento a la derecha</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Triángulo</translation>
    </message>
    <message>
        <source>Utensils</source>
        <translation>Utensilios</translation>
    </message>
    <message>
        <source>Veils the part more and more toward one side of the head&apos;s view, to lead attention to the other.</source>
        <translation>Vela la parte cada vez más hacia un lado de la vista, para llevar la atención al otro.</translation>
    </message>
    <message>
        <source>Very loosely painted, and palest.</source>
        <translation>De pincelada muy suelta, y el más pálido.</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Washing-up bowl</source>
        <translation>Barreño</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>Well done</source>
        <translation>Bien hecho</translation>
    </message>
    <message>
        <source>Whatever comes next glows, and an arrow and a chime lead back to it when the patient looks away.</source>
        <translation>Lo que viene a continuación brilla, y una flecha y un sonido devuelven la atención si el paciente aparta la vista.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Window bar</source>
        <translation>Travesaño de la ventana</translation>
    </message>
    <message>
        <source>Window head</source>
        <translation>Dintel de la ventana</translation>
    </message>
    <message>
        <source>Window post</source>
        <translation>Montante de la ventana</translation>
    </message>
    <message>
        <source>Window sill</source>
        <translation>Alféizar</translation>
    </message>
    <message>
        <source>Yellow button</source>
        <translation>Botón amarillo</translation>
    </message>
    <message>
        <source>The share of a fading look&apos;s guidance that was still given.</source>
        <translation>La proporción de ayuda que aún daba un aspecto de ayuda menguante.</translation>
    </message>
    <message>
        <source>Adjusted</source>
        <translation>Modificado</translation>
    </message>
    <message>
        <source>Fugl-Meyer upper extremity</source>
        <translation>Fugl-Meyer de miembro superior</translation>
    </message>
    <message>
        <source>Box and Block</source>
        <translation>Box and Block</translation>
    </message>
    <message>
        <source>Action Research Arm Test</source>
        <translation>Action Research Arm Test</translation>
    </message>
    <message>
        <source>Catherine Bergego Scale</source>
        <translation>Escala de Catherine Bergego</translation>
    </message>
    <message>
        <source>Carry items to targets</source>
        <translation>Llevar piezas a las dianas</translation>
    </message>
    <message>
        <source>Find all the targets</source>
        <translation>Encontrar todas las dianas</translation>
    </message>
    <message>
        <source>Path&apos;s width</source>
        <translation>Ancho del camino</translation>
    </message>
    <message>
        <source>Press the lit target</source>
        <translation>Pulsar la diana iluminada</translation>
    </message>
    <message>
        <source>Straying out of it is an error.</source>
        <translation>Salirse de él es un error.</translation>
    </message>
    <message>
        <source>Trace through the targets</source>
        <translation>Recorrer las dianas</translation>
    </message>
</context>
<context>
    <name>limn::exports::ExerciseAccount</name>
    <message>
        <source>takes hold by pinch</source>
        <translation>agarra en pinza</translation>
    </message>
    <message>
        <source>takes hold with the whole hand</source>
        <translation>agarra con toda la mano</translation>
    </message>
    <message>
        <source>takes hold by holding still for %1 s</source>
        <translation>agarra quedándose quieta %1 s</translation>
    </message>
    <message>
        <source>must close %1 % to take hold</source>
        <translation>debe cerrarse un %1 % para agarrar</translation>
    </message>
    <message>
        <source>movement magnified %1 times</source>
        <translation>movimiento ampliado %1 veces</translation>
    </message>
    <message>
        <source>Seated.</source>
        <translation>En sedestación.</translation>
    </message>
    <message>
        <source>Standing.</source>
        <translation>En bipedestación.</translation>
    </message>
    <message>
        <source>Reclined.</source>
        <translation>Reclinado.</translation>
    </message>
    <message>
        <source>Table at %1 cm.</source>
        <translation>Mesa a %1 cm.</translation>
    </message>
    <message>
        <source>Mirror: the left hand moves both.</source>
        <translation>Espejo: la mano izquierda mueve ambas.</translation>
    </message>
    <message>
        <source>Mirror: the right hand moves both.</source>
        <translation>Espejo: la mano derecha mueve ambas.</translation>
    </message>
    <message>
        <source>Left hand: %1.</source>
        <translation>Mano izquierda: %1.</translation>
    </message>
    <message>
        <source>Right hand: %1.</source>
        <translation>Mano derecha: %1.</translation>
    </message>
    <message>
        <source>No adjustments.</source>
        <translation>Sin ajustes.</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Either</source>
        <translation>Cualquiera</translation>
    </message>
    <message>
        <source>Left %1, right %2</source>
        <comment>how often each hand was used</comment>
        <translation>Izquierda %1, derecha %2</translation>
    </message>
    <message>
        <source>Plain view held</source>
        <translation>Aspecto normal mantenido</translation>
    </message>
    <message>
        <source>prompts: %1</source>
        <translation>indicaciones: %1</translation>
    </message>
    <message>
        <source>help ended at %1 %</source>
        <translation>la ayuda terminó en el %1 %</translation>
    </message>
    <message>
        <source>%1 of %2 found</source>
        <translation>%1 de %2 encontradas</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>None finished</source>
        <translation>Ninguna terminada</translation>
    </message>
    <message>
        <source>record incomplete</source>
        <translation>registro incompleto</translation>
    </message>
    <message>
        <source>interrupted</source>
        <translation>interrumpido</translation>
    </message>
    <message>
        <source>cut short</source>
        <translation>sin terminar</translation>
    </message>
    <message>
        <source>%1 on %2.</source>
        <comment>last time&apos;s result, and its day</comment>
        <translation>%1 el %2.</translation>
    </message>
    <message>
        <source>An unfinished search cannot be compared.</source>
        <translation>Una búsqueda sin terminar no se puede comparar.</translation>
    </message>
    <message>
        <source>Too few repetitions to compare.</source>
        <translation>Muy pocas repeticiones para comparar.</translation>
    </message>
    <message>
        <source>Succeeded more often today.</source>
        <translation>Hoy acertó más veces.</translation>
    </message>
    <message>
        <source>Succeeded less often today.</source>
        <translation>Hoy acertó menos veces.</translation>
    </message>
    <message>
        <source>Moved faster today (%1, was %2).</source>
        <translation>Hoy se movió más rápido (%1; antes, %2).</translation>
    </message>
    <message>
        <source>Moved more slowly today (%1, was %2).</source>
        <translation>Hoy se movió más despacio (%1; antes, %2).</translation>
    </message>
    <message>
        <source>No clear change.</source>
        <translation>Sin cambios claros.</translation>
    </message>
    <message>
        <source>The settings differed.</source>
        <translation>La configuración era distinta.</translation>
    </message>
</context>
<context>
    <name>limn::exports::Looks</name>
    <message>
        <source>Only the first %1 of %2 looks are shown.</source>
        <translation>Solo se muestran los primeros %1 de %2 aspectos.</translation>
    </message>
    <message>
        <source>There is no picture, as it would show a scan of a home.</source>
        <translation>No hay imagen, porque mostraría el escaneo de un domicilio.</translation>
    </message>
    <message>
        <source>There is no picture, as it would show the clinic&apos;s own models or images.</source>
        <translation>No hay imagen, porque mostraría modelos o imágenes propios de la clínica.</translation>
    </message>
    <message>
        <source>A picture of the look could not be drawn. %1</source>
        <translation>No se pudo dibujar una imagen del aspecto. %1</translation>
    </message>
    <message>
        <source>The graphics device or a model is missing.</source>
        <translation>Falta el dispositivo gráfico o un modelo.</translation>
    </message>
</context>
<context>
    <name>limn::exports::Paper</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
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
        <translation>No consta</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Bilateral</translation>
    </message>
    <message>
        <source>None</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>Pseudonym</source>
        <translation>Seudónimo</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Fecha de nacimiento</translation>
    </message>
    <message>
        <source>Affected side</source>
        <translation>Lado afectado</translation>
    </message>
    <message>
        <source>Neglect</source>
        <translation>Heminegligencia</translation>
    </message>
    <message>
        <source>Field loss</source>
        <translation>Defecto campimétrico</translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <translation>Simulación: %1</translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation>SIMULACIÓN</translation>
    </message>
    <message>
        <source>Pseudonymised: names, precautions, goals and notes are left out, and the dates are not the real ones.</source>
        <translation>Seudonimizado: se omiten los nombres, las precauciones, los objetivos y las notas, y las fechas no son las reales.</translation>
    </message>
    <message>
        <source>Limn %1 is not a certified medical device. These measures are not a diagnosis.</source>
        <translation>Limn %1 no es un producto sanitario certificado. Estas medidas no son un diagnóstico.</translation>
    </message>
    <message>
        <source>Sickness</source>
        <translation>Mareo</translation>
    </message>
    <message>
        <source>Pain</source>
        <translation>Dolor</translation>
    </message>
    <message>
        <source>Fatigue</source>
        <translation>Fatiga</translation>
    </message>
    <message>
        <source>%1 (0 to %2): %3 before, %4 after.</source>
        <translation>%1 (0 a %2): %3 antes, %4 después.</translation>
    </message>
    <message>
        <source>%1 (0 to %2): %3 before, not rated after.</source>
        <translation>%1 (0 a %2): %3 antes, sin valorar después.</translation>
    </message>
    <message>
        <source>%1 (0 to %2): not rated before, %3 after.</source>
        <translation>%1 (0 a %2): sin valorar antes, %3 después.</translation>
    </message>
    <message>
        <source>%1: not rated.</source>
        <translation>%1: sin valorar.</translation>
    </message>
    <message>
        <source>(Amended %1) %2</source>
        <translation>(Corregida el %1) %2</translation>
    </message>
    <message>
        <source>%1 (%2: aiming for %3)</source>
        <comment>a goal, a test, a score</comment>
        <translation>%1 (%2: se busca llegar a %3)</translation>
    </message>
    <message>
        <source>Met on %1: %2</source>
        <translation>Cumplido el %1: %2</translation>
    </message>
    <message>
        <source>%1: %2 on %3.</source>
        <comment>a test, a score, a day</comment>
        <translation>%1: %2 el %3.</translation>
    </message>
    <message>
        <source>%1: %2 on %3 (was %4 on %5).</source>
        <translation>%1: %2 el %3 (antes, %4 el %5).</translation>
    </message>
</context>
<context>
    <name>limn::exports::Report</name>
    <message>
        <source>Limn progress report</source>
        <translation>Informe de evolución de Limn</translation>
    </message>
    <message>
        <source>Limn session report</source>
        <translation>Informe de sesión de Limn</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sesiones</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Núm.</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Ejercicio</translation>
    </message>
    <message>
        <source>Min:s</source>
        <translation>Min:s</translation>
    </message>
    <message>
        <source>Successes</source>
        <translation>Aciertos</translation>
    </message>
    <message>
        <source>Sickness</source>
        <translation>Mareo</translation>
    </message>
    <message>
        <source>Simulated session: a script played the patient, and no person was measured.</source>
        <translation>Sesión simulada: un programa hizo de paciente y no se midió a ninguna persona.</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>Sesión</translation>
    </message>
    <message>
        <source>Length without pauses</source>
        <translation>Duración sin pausas</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Ending</source>
        <translation>Final</translation>
    </message>
    <message>
        <source>Why it ended</source>
        <translation>Por qué terminó</translation>
    </message>
    <message>
        <source>Median reaction time</source>
        <translation>Tiempo de reacción (mediana)</translation>
    </message>
    <message>
        <source>Median movement time</source>
        <translation>Tiempo de movimiento (mediana)</translation>
    </message>
    <message>
        <source>Sickness, 0 to 20</source>
        <translation>Mareo, 0 a 20</translation>
    </message>
    <message>
        <source>What the patient saw</source>
        <translation>Lo que vio el paciente</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>The whole session</source>
        <translation>Toda la sesión</translation>
    </message>
    <message>
        <source>A typical successful trial (medians)</source>
        <translation>Un intento acertado típico (medianas)</translation>
    </message>
    <message>
        <source>The eyes were not tracked. Where the patient looked was judged by the head.</source>
        <translation>No hubo seguimiento ocular. Hacia dónde miraba el paciente se dedujo de la cabeza.</translation>
    </message>
    <message>
        <source>Where the patient looked was judged by the eyes.</source>
        <translation>Hacia dónde miraba el paciente se dedujo de los ojos.</translation>
    </message>
    <message>
        <source>Where the patient looked was judged by the eyes, and by the head while they were not tracked.</source>
        <translation>Hacia dónde miraba el paciente se dedujo de los ojos, y de la cabeza mientras no se detectaban.</translation>
    </message>
    <message>
        <source>Trends over simulated sessions</source>
        <translation>Tendencias en sesiones simuladas</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Tendencias</translation>
    </message>
    <message>
        <source>There is no earlier session of this exercise to compare with.</source>
        <translation>No hay ninguna sesión anterior de este ejercicio con la que comparar.</translation>
    </message>
    <message>
        <source>%1 sessions of this exercise, from %2. Bars are 95 % intervals. The look and the settings may differ between sessions.</source>
        <translation>%1 sesiones de este ejercicio, desde el %2. Las barras son intervalos del 95 %. El aspecto y la configuración pueden variar entre sesiones.</translation>
    </message>
    <message>
        <source>Notes on simulated session %1, %2</source>
        <translation>Notas de la sesión simulada %1, %2</translation>
    </message>
    <message>
        <source>Notes on session %1, %2</source>
        <translation>Notas de la sesión %1, %2</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>En %1</translation>
    </message>
    <message>
        <source>No trial was finished.</source>
        <translation>No se terminó ningún intento.</translation>
    </message>
    <message>
        <source>At this visit</source>
        <translation>En esta visita</translation>
    </message>
    <message>
        <source>The patient felt unwell in session %1 (%2), after %3 min.</source>
        <translation>El paciente se encontró mal en la sesión %1 (%2), a los %3 min.</translation>
    </message>
    <message>
        <source>Precautions</source>
        <translation>Precauciones</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>Objetivos</translation>
    </message>
    <message>
        <source>Outside scores</source>
        <translation>Puntuaciones externas</translation>
    </message>
    <message>
        <source>Pain</source>
        <translation>Dolor</translation>
    </message>
    <message>
        <source>Fatigue</source>
        <translation>Fatiga</translation>
    </message>
    <message>
        <source>The patient rated these before and after the whole visit, from 0 for none: sickness up to 20, and pain and fatigue up to 10. The latest session of each exercise follows.</source>
        <translation>El paciente lo valoró antes y después de toda la visita, desde 0 para «nada»: el mareo hasta 20, y el dolor y la fatiga hasta 10. Sigue la última sesión de cada ejercicio.</translation>
    </message>
    <message>
        <source>Outcomes by look</source>
        <translation>Resultados por aspecto</translation>
    </message>
    <message>
        <source>These rows do not show which look is better: the looks did not meet the same targets in a balanced order.</source>
        <translation>Estas filas no indican qué aspecto es mejor: los aspectos no tuvieron las mismas dianas en un orden equilibrado.</translation>
    </message>
    <message>
        <source>Successful trials</source>
        <translation>Intentos acertados</translation>
    </message>
    <message>
        <source>Found before it ended</source>
        <translation>Encontradas antes de terminar</translation>
    </message>
    <message>
        <source>Targets found</source>
        <translation>Dianas encontradas</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
</context>
<context>
    <name>limn::exports::VisitNote</name>
    <message>
        <source>Limn visit note</source>
        <translation>Nota de visita de Limn</translation>
    </message>
    <message>
        <source>Visit of %1</source>
        <translation>Visita del %1</translation>
    </message>
    <message>
        <source>Therapist&apos;s name</source>
        <translation>Nombre del terapeuta</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Simulated visit: a script played the patient, and no person was measured.</source>
        <translation>Visita simulada: un programa hizo de paciente y no se midió a ninguna persona.</translation>
    </message>
    <message>
        <source>The patient felt unwell in exercise %1, after %2 min.</source>
        <translation>El paciente se encontró mal en el ejercicio %1, a los %2 min.</translation>
    </message>
    <message>
        <source>Precautions</source>
        <translation>Precauciones</translation>
    </message>
    <message>
        <source>None recorded.</source>
        <translation>No constan.</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>Objetivos</translation>
    </message>
    <message>
        <source>Outside scores</source>
        <translation>Puntuaciones externas</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Ejercicios</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Ejercicio</translation>
    </message>
    <message>
        <source>Hand</source>
        <translation>Mano</translation>
    </message>
    <message>
        <source>Look and help</source>
        <translation>Aspecto y ayuda</translation>
    </message>
    <message>
        <source>Active minutes</source>
        <translation>Minutos activos</translation>
    </message>
    <message>
        <source>Repetitions</source>
        <translation>Repeticiones</translation>
    </message>
    <message>
        <source>Successes</source>
        <translation>Aciertos</translation>
    </message>
    <message>
        <source>Last time</source>
        <translation>La última vez</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>an exercise&apos;s place and title</comment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>No earlier visit to compare with.</source>
        <translation>No hay visita anterior con la que comparar.</translation>
    </message>
    <message>
        <source>Changed for exercise %1: %2</source>
        <translation>Cambiado para el ejercicio %1: %2</translation>
    </message>
    <message>
        <source>Successful repetitions</source>
        <translation>Repeticiones acertadas</translation>
    </message>
    <message>
        <source>Active minutes leave out pauses, the countdown and rests. A change is named only if it is too large for chance between these two days; it does not show a lasting change.</source>
        <translation>Los minutos activos excluyen las pausas, la cuenta atrás y los descansos. Un cambio solo se menciona si es demasiado grande para deberse al azar entre estos dos días; no demuestra un cambio duradero.</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>How they felt</source>
        <translation>Cómo se sintió</translation>
    </message>
    <message>
        <source>Leaning</source>
        <translation>Inclinación</translation>
    </message>
    <message>
        <source>Times that the patient leaned instead of reaching: %1. The furthest was %2 cm.</source>
        <translation>Veces que el paciente se inclinó en lugar de alcanzar: %1. La mayor fue de %2 cm.</translation>
    </message>
    <message>
        <source>Exercise %1, %2</source>
        <comment>its place, and a time within it</comment>
        <translation>Ejercicio %1, %2</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a label, and its value</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1… [Cut to fit. The text version and the detailed report have all of it.]</source>
        <translation>%1… [Recortado. La versión de texto y el informe detallado lo incluyen todo.]</translation>
    </message>
</context>
<context>
    <name>limn::review::Figures</name>
    <message>
        <source>%1, cut short</source>
        <translation>%1, sin terminar</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 (in %2)</source>
        <comment>a median, and in how many trials it was measured</comment>
        <translation>%1 (en %2)</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>%1 encontradas</translation>
    </message>
    <message>
        <source>The record is incomplete</source>
        <translation>El registro está incompleto</translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>Completada</translation>
    </message>
    <message>
        <source>Time was up</source>
        <translation>Se acabó el tiempo</translation>
    </message>
    <message>
        <source>Stopped by the therapist</source>
        <translation>Detenida por el terapeuta</translation>
    </message>
    <message>
        <source>Interrupted</source>
        <translation>Interrumpida</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
</context>
<context>
    <name>limn::review::Glance</name>
    <message>
        <source>How much</source>
        <translation>Cuánto</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Without pauses. Repetitions: %1</source>
        <translation>Sin pausas. Repeticiones: %1</translation>
    </message>
    <message>
        <source>How well</source>
        <translation>Qué tal</translation>
    </message>
    <message>
        <source>No trial was finished</source>
        <translation>No se terminó ningún intento</translation>
    </message>
    <message>
        <source>Trials that succeeded: %1</source>
        <translation>Intentos acertados: %1</translation>
    </message>
    <message>
        <source>Targets found: %1</source>
        <translation>Dianas encontradas: %1</translation>
    </message>
    <message>
        <source>Successes and targets found: %1</source>
        <translation>Aciertos y dianas encontradas: %1</translation>
    </message>
    <message>
        <source>Targets found before it was cut short</source>
        <translation>Dianas encontradas antes de interrumpirse</translation>
    </message>
    <message>
        <source>Against last time</source>
        <translation>Frente a la última vez</translation>
    </message>
    <message>
        <source>Nothing to compare with</source>
        <translation>Nada con que comparar</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Success on %1, and this time</source>
        <translation>Aciertos el %1 y esta vez</translation>
    </message>
    <message>
        <source>Average success on %1, and this time</source>
        <translation>Media de aciertos el %1 y esta vez</translation>
    </message>
    <message>
        <source>Exercises compared: %1 of %2</source>
        <translation>Ejercicios comparados: %1 de %2</translation>
    </message>
</context>
<context>
    <name>limn::review::Trends</name>
    <message>
        <source>Success, %</source>
        <translation>Aciertos, %</translation>
    </message>
    <message>
        <source>Targets found, %</source>
        <translation>Dianas encontradas, %</translation>
    </message>
    <message>
        <source>Missed side: right (−1), left (1)</source>
        <translation>Lado omitido: derecho (−1), izquierdo (1)</translation>
    </message>
    <message>
        <source>Movement time, s</source>
        <translation>Tiempo de movimiento, s</translation>
    </message>
    <message>
        <source>Reaction time, s</source>
        <translation>Tiempo de reacción, s</translation>
    </message>
    <message>
        <source>Smoothness (higher is smoother)</source>
        <translation>Fluidez (más alto es más fluido)</translation>
    </message>
    <message>
        <source>Head movement, cm</source>
        <translation>Movimiento de cabeza, cm</translation>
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
        <translation>Objetivo %1 fijado</translation>
    </message>
    <message>
        <source>Goal %1 met</source>
        <translation>Objetivo %1 cumplido</translation>
    </message>
    <message>
        <source>Goal %1: %2</source>
        <translation>Objetivo %1: %2</translation>
    </message>
    <message>
        <source>Time to first glance, s</source>
        <translation>Tiempo hasta la primera mirada, s</translation>
    </message>
    <message>
        <source>Detour of the hand (1 is none)</source>
        <translation>Rodeo de la mano (1 es ninguno)</translation>
    </message>
</context>
<context>
    <name>limn::review::Verdict</name>
    <message>
        <source>Comparing %1</source>
        <translation>Comparación de %1</translation>
    </message>
    <message>
        <source>Successes</source>
        <translation>Aciertos</translation>
    </message>
    <message>
        <source>Reaction time</source>
        <translation>Tiempo de reacción</translation>
    </message>
    <message>
        <source>Movement time</source>
        <translation>Tiempo de movimiento</translation>
    </message>
    <message>
        <source>Too early to say</source>
        <translation>Aún es pronto</translation>
    </message>
    <message>
        <source>May be chance</source>
        <translation>Puede ser azar</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Clara</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Could be from</source>
        <translation>Podría ir de</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Conclusión</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 frente a %2</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Intentos</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Timed out</source>
        <translation>Fuera de tiempo</translation>
    </message>
    <message>
        <source>Typical reaction</source>
        <translation>Reacción típica</translation>
    </message>
    <message>
        <source>Typical movement</source>
        <translation>Movimiento típico</translation>
    </message>
    <message>
        <source>The ranges do not yet allow for other days.</source>
        <translation>Los intervalos aún no tienen en cuenta otros días.</translation>
    </message>
    <message>
        <source>The ranges are 95 % intervals, widened for the number of rows.</source>
        <translation>Los intervalos son del 95 %, ampliados según el número de filas.</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>igual</translation>
    </message>
    <message>
        <source>%1 more in 100</source>
        <translation>%1 más de cada 100</translation>
    </message>
    <message>
        <source>%1 fewer in 100</source>
        <translation>%1 menos de cada 100</translation>
    </message>
    <message>
        <source>%1 % longer</source>
        <translation>%1 % más largo</translation>
    </message>
    <message>
        <source>%1 % shorter</source>
        <translation>%1 % más corto</translation>
    </message>
    <message>
        <source>almost anything</source>
        <translation>casi cualquier valor</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>With %1, %3 more trials in 100 succeeded than with %2.</source>
        <translation>Con %1 se acertaron %3 intentos más de cada 100 que con %2.</translation>
    </message>
    <message>
        <source>With %1, %3 fewer trials in 100 succeeded than with %2.</source>
        <translation>Con %1 se acertaron %3 intentos menos de cada 100 que con %2.</translation>
    </message>
    <message>
        <source>With %1, it took %3 % more time to start moving than with %2.</source>
        <translation>Con %1 se tardó un %3 % más en empezar a moverse que con %2.</translation>
    </message>
    <message>
        <source>With %1, it took %3 % less time to start moving than with %2.</source>
        <translation>Con %1 se tardó un %3 % menos en empezar a moverse que con %2.</translation>
    </message>
    <message>
        <source>With %1, movements took %3 % more time than with %2.</source>
        <translation>Con %1 los movimientos duraron un %3 % más que con %2.</translation>
    </message>
    <message>
        <source>With %1, movements took %3 % less time than with %2.</source>
        <translation>Con %1 los movimientos duraron un %3 % menos que con %2.</translation>
    </message>
    <message>
        <source>With %1, it took %3 % more time to look at the target than with %2.</source>
        <translation>Con %1 se tardó un %3 % más en mirar la diana que con %2.</translation>
    </message>
    <message>
        <source>With %1, it took %3 % less time to look at the target than with %2.</source>
        <translation>Con %1 se tardó un %3 % menos en mirar la diana que con %2.</translation>
    </message>
    <message>
        <source>It is too early to say, as people differ from day to day. Compare these looks in at least %1 sessions.</source>
        <translation>Es pronto para decirlo, porque las personas varían de un día a otro. Compare estos aspectos en al menos %1 sesiones.</translation>
    </message>
    <message>
        <source>No difference is clear so far. The looks may still differ as much as the ranges show.</source>
        <translation>Por ahora no hay ninguna diferencia clara. Aun así, los aspectos pueden diferir tanto como indican los intervalos.</translation>
    </message>
    <message>
        <source>Targets found</source>
        <translation>Dianas encontradas</translation>
    </message>
    <message>
        <source>First glance</source>
        <translation>Primera mirada</translation>
    </message>
    <message>
        <source>Looks</source>
        <translation>Aspectos</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Aspecto</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Dianas</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Encontradas</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>No encontradas</translation>
    </message>
    <message>
        <source>Sessions: %1. Whole rounds: %2. In a round, each look meets the same targets; no other trial counts here. Times are compared target by target, where both looks succeeded.</source>
        <translation>Sesiones: %1. Rondas completas: %2. En una ronda, cada aspecto tiene las mismas dianas; ningún otro intento cuenta aquí. Los tiempos se comparan diana por diana, cuando hubo acierto con ambos aspectos.</translation>
    </message>
    <message>
        <source>The looks cannot be compared yet. That takes a whole round, in which each of them meets the same targets.</source>
        <translation>Los aspectos aún no se pueden comparar. Hace falta una ronda completa, en la que cada uno tenga las mismas dianas.</translation>
    </message>
    <message>
        <source>With %1, %3 more targets in 100 were found than with %2.</source>
        <translation>Con %1 se encontraron %3 dianas más de cada 100 que con %2.</translation>
    </message>
    <message>
        <source>With %1, %3 fewer targets in 100 were found than with %2.</source>
        <translation>Con %1 se encontraron %3 dianas menos de cada 100 que con %2.</translation>
    </message>
</context>
<context>
    <name>limn::ui::AdviceBar</name>
    <message>
        <source>Click a thing, and then drag it. Drag anywhere else to look around, with Shift to slide. The wheel zooms.</source>
        <translation>Haga clic en un objeto y arrástrelo. Arrastre en otro sitio para mirar alrededor, con Mayús para desplazarse. La rueda acerca.</translation>
    </message>
    <message>
        <source>%1 (1 of %2 warnings)</source>
        <translation>%1 (1 de %2 avisos)</translation>
    </message>
    <message>
        <source>There is no target for the patient to aim at.</source>
        <translation>No hay ninguna diana a la que pueda apuntar el paciente.</translation>
    </message>
    <message>
        <source>Add a target</source>
        <translation>Añadir una diana</translation>
    </message>
    <message>
        <source>There is no item for the patient to carry.</source>
        <translation>No hay ninguna pieza que pueda llevar el paciente.</translation>
    </message>
    <message>
        <source>Add a cube</source>
        <translation>Añadir un cubo</translation>
    </message>
    <message>
        <source>“%1” has no target to go to. The nearest is “%2”.</source>
        <translation>«%1» no tiene diana a la que ir. La más cercana es «%2».</translation>
    </message>
    <message>
        <source>Use that target</source>
        <translation>Usar esa diana</translation>
    </message>
    <message>
        <source>A path needs at least two targets.</source>
        <translation>Un camino necesita al menos dos dianas.</translation>
    </message>
    <message>
        <source>“%1” is an item, but nothing is carried in this task.</source>
        <translation>«%1» es una pieza, pero en esta tarea no se lleva nada.</translation>
    </message>
    <message>
        <source>Make it a target</source>
        <translation>Convertir en diana</translation>
    </message>
    <message>
        <source>“%1” is too large for one hand to take.</source>
        <translation>«%1» es demasiado grande para una mano.</translation>
    </message>
    <message>
        <source>Make it hand-sized</source>
        <translation>Darle el tamaño de la mano</translation>
    </message>
    <message>
        <source>“%1” is too small to see and touch.</source>
        <translation>«%1» tiene un tamaño demasiado pequeño para verlo y tocarlo.</translation>
    </message>
    <message>
        <source>“%1” is out of the patient&apos;s reach.</source>
        <translation>«%1» está fuera del alcance del paciente.</translation>
    </message>
    <message>
        <source>Bring it within reach</source>
        <translation>Ponerlo al alcance</translation>
    </message>
    <message>
        <source>“%1” has nothing under it, and would fall.</source>
        <translation>«%1» no tiene nada debajo y se caería.</translation>
    </message>
    <message>
        <source>Put it on the table</source>
        <translation>Ponerlo en la mesa</translation>
    </message>
    <message>
        <source>Looks will not make “%1” stand out, because it is in the part “%2”.</source>
        <translation>Los aspectos no destacarán «%1», porque está en la parte «%2».</translation>
    </message>
    <message>
        <source>Put it in the right part</source>
        <translation>Ponerlo en la parte correcta</translation>
    </message>
</context>
<context>
    <name>limn::ui::BackupCard</name>
    <message>
        <source>Back up…</source>
        <translation>Hacer copia…</translation>
    </message>
    <message>
        <source>Where should the backup go?</source>
        <translation>¿Dónde se guarda la copia de seguridad?</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Restaurar…</translation>
    </message>
    <message>
        <source>Choose a backup</source>
        <translation>Elija una copia de seguridad</translation>
    </message>
    <message>
        <source>Limn&apos;s backups (*.db *.encrypted)</source>
        <translation>Copias de seguridad de Limn (*.db *.encrypted)</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Copias de seguridad</translation>
    </message>
    <message>
        <source>Limn keeps a copy each day, on this computer. To be safe if the computer fails, back up to another disk too.</source>
        <translation>Limn guarda una copia cada día en este equipo. Por si el equipo falla, haga también una copia en otro disco.</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Hacer copia</translation>
    </message>
    <message>
        <source>Protect it with a passphrase</source>
        <translation>Protegerla con una frase de contraseña</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Frase de contraseña</translation>
    </message>
    <message>
        <source>The same again</source>
        <translation>Repítala</translation>
    </message>
    <message>
        <source>Keep it somewhere safe. Without it, nobody can open the backup.</source>
        <translation>Guárdela en un lugar seguro. Sin ella, nadie puede abrir la copia.</translation>
    </message>
    <message>
        <source>A backup holds every patient&apos;s records. Protect one that leaves this room.</source>
        <translation>Una copia de seguridad contiene los datos de todos los pacientes. Proteja la que salga de esta sala.</translation>
    </message>
    <message>
        <source>Restore this backup?</source>
        <translation>¿Restaurar esta copia de seguridad?</translation>
    </message>
    <message>
        <source>Everything goes back to how it was then. What is here now is kept as a backup of its own.</source>
        <translation>Todo vuelve a como estaba entonces. Lo que hay ahora se conserva en su propia copia de seguridad.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Haciendo la copia…</translation>
    </message>
    <message>
        <source>Backed up to %1</source>
        <translation>Copia guardada en %1</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>Restaurando…</translation>
    </message>
    <message>
        <source>The backup is restored.</source>
        <translation>La copia de seguridad se ha restaurado.</translation>
    </message>
    <message>
        <source>The two passphrases differ.</source>
        <translation>Las dos frases de contraseña no coinciden.</translation>
    </message>
</context>
<context>
    <name>limn::ui::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Ocultar</translation>
    </message>
    <message>
        <source>Read it all…</source>
        <translation>Leer todo…</translation>
    </message>
    <message>
        <source>The whole message</source>
        <translation>El mensaje completo</translation>
    </message>
</context>
<context>
    <name>limn::ui::CatalogueDialog</name>
    <message>
        <source>Add furniture</source>
        <translation>Añadir muebles</translation>
    </message>
    <message>
        <source>Search furniture</source>
        <translation>Buscar muebles</translation>
    </message>
    <message>
        <source>Search, as in “cup” or “kitchen”</source>
        <translation>Busque, por ejemplo, «taza» o «cocina»</translation>
    </message>
    <message>
        <source>Furniture</source>
        <translation>Muebles</translation>
    </message>
    <message>
        <source>Reading the catalogue…</source>
        <translation>Leyendo el catálogo…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>No hay coincidencias.</translation>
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
        <translation>Precauciones</translation>
    </message>
    <message>
        <source>Precautions: %1</source>
        <translation>Precauciones: %1</translation>
    </message>
    <message>
        <source>Sickness reached %1 of %2.</source>
        <translation>El mareo llegó a %1 de %2.</translation>
    </message>
    <message>
        <source>Pain reached %1 of %2.</source>
        <translation>El dolor llegó a %1 de %2.</translation>
    </message>
    <message>
        <source>Fatigue reached %1 of %2.</source>
        <translation>La fatiga llegó a %1 de %2.</translation>
    </message>
    <message>
        <source>The patient felt unwell.</source>
        <translation>El paciente se encontró mal.</translation>
    </message>
    <message>
        <source>At the last visit (%1): %2</source>
        <translation>En la última visita (%1): %2</translation>
    </message>
</context>
<context>
    <name>limn::ui::ComparisonPanel</name>
    <message>
        <source>Trials in each turn</source>
        <translation>Intentos por turno</translation>
    </message>
    <message>
        <source>To end on a whole round, the exercise will have %1 trials in place of %2.</source>
        <translation>Para terminar con una ronda completa, el ejercicio tendrá %1 intentos en lugar de %2.</translation>
    </message>
    <message>
        <source>Looks to compare</source>
        <translation>Aspectos que comparar</translation>
    </message>
    <message>
        <source>How many trials a look has before the next takes over.</source>
        <translation>Cuántos intentos tiene un aspecto antes de dar paso al siguiente.</translation>
    </message>
    <message>
        <source>To learn which look suits this patient, tick two or more. They take turns on the same targets, in a new order each session. Progress shows the difference.</source>
        <translation>Para saber qué aspecto le va mejor a este paciente, marque dos o más. Se turnan con las mismas dianas, en un orden nuevo en cada sesión. Progreso muestra la diferencia.</translation>
    </message>
    <message>
        <source>A round gives each look one turn, and has %1 trials.</source>
        <translation>Una ronda da un turno a cada aspecto y tiene %1 intentos.</translation>
    </message>
</context>
<context>
    <name>limn::ui::CorrectionDialog</name>
    <message>
        <source>Move to another patient</source>
        <translation>Trasladar a otro paciente</translation>
    </message>
    <message>
        <source>Strike out</source>
        <translation>Anular</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Restablecer</translation>
    </message>
    <message>
        <source>To</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Choose the patient</source>
        <translation>Elija el paciente</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archivado</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Qué</translation>
    </message>
    <message>
        <source>Only “%1”, %2</source>
        <translation>Solo «%1», %2</translation>
    </message>
    <message>
        <source>The whole visit of %1</source>
        <translation>Toda la visita del %1</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Its results and notes go along, and leave this patient&apos;s history.</source>
        <translation>Sus resultados y notas se trasladan también, y salen del historial de este paciente.</translation>
    </message>
    <message>
        <source>It stays in the history, but no longer counts in progress, reports or exports. It can be put back.</source>
        <translation>Sigue en el historial, pero ya no cuenta en el progreso, los informes ni las exportaciones. Se puede restablecer.</translation>
    </message>
    <message>
        <source>It counts in progress, reports and exports again.</source>
        <translation>Vuelve a contar en el progreso, los informes y las exportaciones.</translation>
    </message>
    <message>
        <source>The reason is kept in the audit trail.</source>
        <translation>El motivo queda en el registro de auditoría.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Trasladar</translation>
    </message>
    <message>
        <source>Choose the patient whose visit this was.</source>
        <translation>Elija el paciente de quien era esta visita.</translation>
    </message>
    <message>
        <source>Give a reason.</source>
        <translation>Indique un motivo.</translation>
    </message>
    <message>
        <source>Moved to %1</source>
        <translation>Trasladada a %1</translation>
    </message>
    <message>
        <source>Struck out. It no longer counts.</source>
        <translation>Anulada. Ya no cuenta.</translation>
    </message>
    <message>
        <source>Put back. It counts again.</source>
        <translation>Restablecida. Vuelve a contar.</translation>
    </message>
</context>
<context>
    <name>limn::ui::DateField</name>
    <message>
        <source>“%1” is not a date. Type the day, month and year, as in %2.</source>
        <translation>«%1» no es una fecha. Escriba el día, el mes y el año, como en %2.</translation>
    </message>
    <message>
        <source>Read as %1</source>
        <translation>Se ha leído como %1</translation>
    </message>
    <message>
        <source>For example, %1</source>
        <translation>Por ejemplo, %1</translation>
    </message>
</context>
<context>
    <name>limn::ui::Dialog</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>limn::ui::Editor</name>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>← Back</source>
        <translation>← Volver</translation>
    </message>
    <message>
        <source>Leave without saving?</source>
        <translation>¿Salir sin guardar?</translation>
    </message>
    <message>
        <source>Your changes here have not been saved.</source>
        <translation>Sus cambios no se han guardado.</translation>
    </message>
    <message>
        <source>Discard changes</source>
        <translation>Descartar los cambios</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>If you keep both, yours is saved as “%1”.</source>
        <translation>Si conserva ambos, el suyo se guarda como «%1».</translation>
    </message>
    <message>
        <source>Or yours can replace it.</source>
        <translation>O el suyo puede sustituirlo.</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Sustituirlo</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Conservar ambos</translation>
    </message>
    <message>
        <source>There is already one called “%1”</source>
        <translation>Ya hay uno llamado «%1»</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n más</numerusform>
            <numerusform>%n más</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>It is in no patient&apos;s plan.</source>
        <translation>No está en el plan de ningún paciente.</translation>
    </message>
    <message>
        <source>Patients whose plan has it: %1.</source>
        <translation>Pacientes que lo tienen en su plan: %1.</translation>
    </message>
    <message>
        <source>Templates that have it: %1.</source>
        <translation>Plantillas que lo tienen: %1.</translation>
    </message>
</context>
<context>
    <name>limn::ui::EffectPanel</name>
    <message>
        <source>Show every setting</source>
        <translation>Mostrar todas las opciones</translation>
    </message>
    <message>
        <source>Another picture…</source>
        <translation>Otra imagen…</translation>
    </message>
</context>
<context>
    <name>limn::ui::ExerciseEditor</name>
    <message>
        <source>Exercise</source>
        <translation>Ejercicio</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Domicilio</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>Elevar</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Girar</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Free view</source>
        <translation>Vista libre</translation>
    </message>
    <message>
        <source>Patient&apos;s view</source>
        <translation>Vista del paciente</translation>
    </message>
    <message>
        <source>As it appears in plans and results.</source>
        <translation>Tal como aparece en los planes y los resultados.</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>A reminder for whoever plans with it.</source>
        <translation>Un recordatorio para quien planifique con él.</translation>
    </message>
    <message>
        <source>What the patient does with the items and targets.</source>
        <translation>Lo que hace el paciente con las piezas y las dianas.</translation>
    </message>
    <message>
        <source>Usual look</source>
        <translation>Aspecto habitual</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Furniture…</source>
        <translation>Muebles…</translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>Añadir un modelo</translation>
    </message>
    <message>
        <source>Models (*.gltf *.glb *.obj *.fbx *.dae *.ply *.stl *.zip *.usdz)</source>
        <translation>Modelos (*.gltf *.glb *.obj *.fbx *.dae *.ply *.stl *.zip *.usdz)</translation>
    </message>
    <message>
        <source>A scan of a home…</source>
        <translation>El escaneo de un domicilio…</translation>
    </message>
    <message>
        <source>Add a scan of a home</source>
        <translation>Añadir el escaneo de un domicilio</translation>
    </message>
    <message>
        <source>Scans (*.glb *.gltf *.obj *.fbx *.dae *.stl *.ply *.splat *.spz *.las *.laz *.e57 *.pcd *.pts *.ptx *.xyz *.zip);;All files (*)</source>
        <translation>Escaneos (*.glb *.gltf *.obj *.fbx *.dae *.stl *.ply *.splat *.spz *.las *.laz *.e57 *.pcd *.pts *.ptx *.xyz *.zip);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>A cube</source>
        <translation>Un cubo</translation>
    </message>
    <message>
        <source>A tray</source>
        <translation>Una bandeja</translation>
    </message>
    <message>
        <source>A button</source>
        <translation>Un botón</translation>
    </message>
    <message>
        <source>It cannot be saved yet. %1</source>
        <translation>Aún no se puede guardar. %1</translation>
    </message>
    <message>
        <source>“%1” is saved, for the patient whose home it is.</source>
        <translation>«%1» se ha guardado, para el paciente de ese domicilio.</translation>
    </message>
    <message>
        <source>“%1” is saved, for every patient whose plan has it.</source>
        <translation>«%1» se ha guardado, para todos los pacientes que lo tienen en su plan.</translation>
    </message>
    <message>
        <source>“%1” is saved, and can be chosen in a plan.</source>
        <translation>«%1» se ha guardado y se puede elegir en un plan.</translation>
    </message>
    <message>
        <source>Delete “%1”?</source>
        <translation>¿Eliminar «%1»?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Things and task</source>
        <translation>Objetos y tarea</translation>
    </message>
    <message>
        <source>Save as a copy…</source>
        <translation>Guardar como copia…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Eliminar…</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Partes</translation>
    </message>
    <message>
        <source>New exercise…</source>
        <translation>Nuevo ejercicio…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>The look that a plan starts with.</source>
        <translation>El aspecto con el que empieza un plan.</translation>
    </message>
    <message>
        <source>A 3D model from a file…</source>
        <translation>Un modelo 3D de un archivo…</translation>
    </message>
    <message>
        <source>A part</source>
        <translation>Una parte</translation>
    </message>
    <message>
        <source>New part</source>
        <translation>Nueva parte</translation>
    </message>
    <message>
        <source>Reset to the original…</source>
        <translation>Volver al original…</translation>
    </message>
    <message>
        <source>There are no changes to save.</source>
        <translation>No hay cambios que guardar.</translation>
    </message>
    <message>
        <source>Under Task, give it a name that no other exercise has.</source>
        <translation>En Tarea, póngale un nombre que no tenga ningún otro ejercicio.</translation>
    </message>
    <message>
        <source>Save over “%1”?</source>
        <translation>¿Sobrescribir «%1»?</translation>
    </message>
    <message>
        <source>Change “%1” for every patient?</source>
        <translation>¿Cambiar «%1» para todos los pacientes?</translation>
    </message>
    <message>
        <source>To leave it as it is, save your changes as a copy.</source>
        <translation>Para dejarlo como está, guarde sus cambios como copia.</translation>
    </message>
    <message>
        <source>Save over it</source>
        <translation>Sobrescribir</translation>
    </message>
    <message>
        <source>Change it for everyone</source>
        <translation>Cambiarlo para todos</translation>
    </message>
    <message>
        <source>Every plan that has it, now or later, gets the change. Past sessions do not.</source>
        <translation>Todo plan que lo tenga, ahora o más adelante, recibe el cambio. Las sesiones pasadas, no.</translation>
    </message>
    <message>
        <source>It becomes one patient&apos;s home. Everyone else gets the original exercise.</source>
        <translation>Pasa a ser el domicilio de un paciente. Los demás reciben el ejercicio original.</translation>
    </message>
    <message>
        <source>It becomes one patient&apos;s home, and leaves everyone else&apos;s plan.</source>
        <translation>Pasa a ser el domicilio de un paciente y sale del plan de todos los demás.</translation>
    </message>
    <message>
        <source>You can reset it to the original later, under More.</source>
        <translation>Más adelante puede volver al original, en Más.</translation>
    </message>
    <message>
        <source>Save as a copy</source>
        <translation>Guardar como copia</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (copia)</translation>
    </message>
    <message>
        <source>Start with</source>
        <translation>Empezar con</translation>
    </message>
    <message>
        <source>A table with one cube and one tray</source>
        <translation>Una mesa con un cubo y una bandeja</translation>
    </message>
    <message>
        <source>New exercise</source>
        <translation>Nuevo ejercicio</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Crear</translation>
    </message>
    <message>
        <source>Reset “%1” to the original?</source>
        <translation>¿Devolver «%1» al original?</translation>
    </message>
    <message>
        <source>Every change that was made to it is lost, for everyone.</source>
        <translation>Se pierden todos los cambios que se le hicieron, para todos.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Volver al original</translation>
    </message>
    <message>
        <source>“%1” is as it first was.</source>
        <translation>«%1» vuelve a estar como al principio.</translation>
    </message>
    <message>
        <source>It leaves every plan that has it. Past sessions keep their copies.</source>
        <translation>Sale de todos los planes que lo tienen. Las sesiones pasadas conservan sus copias.</translation>
    </message>
    <message>
        <source>“%1” is deleted.</source>
        <translation>«%1» se ha eliminado.</translation>
    </message>
    <message>
        <source>Cube</source>
        <translation>Cubo</translation>
    </message>
    <message>
        <source>Tray</source>
        <translation>Bandeja</translation>
    </message>
    <message>
        <source>Button</source>
        <translation>Botón</translation>
    </message>
    <message>
        <source>Start</source>
        <comment>the first viewpoint</comment>
        <translation>Inicio</translation>
    </message>
</context>
<context>
    <name>limn::ui::ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Tables (CSV)</source>
        <translation>Tablas (CSV)</translation>
    </message>
    <message>
        <source>Tables for Excel with decimal commas</source>
        <translation>Tablas para Excel con coma decimal</translation>
    </message>
    <message>
        <source>Everything, with all settings (JSON)</source>
        <translation>Todo, con toda la configuración (JSON)</translation>
    </message>
    <message>
        <source>Movements for research (Motion-BIDS)</source>
        <translation>Movimientos para investigación (Motion-BIDS)</translation>
    </message>
    <message>
        <source>For a health record system (FHIR)</source>
        <translation>Para un sistema de historia clínica (FHIR)</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sesiones</translation>
    </message>
    <message>
        <source>The session of %1</source>
        <translation>La sesión del %1</translation>
    </message>
    <message>
        <source>All of this patient&apos;s (%1)</source>
        <translation>Todas las de este paciente (%1)</translation>
    </message>
    <message>
        <source>As</source>
        <translation>Como</translation>
    </message>
    <message>
        <source>Leave out who it is, the dates and my notes</source>
        <translation>Omitir quién es, las fechas y mis notas</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Elegir una carpeta…</translation>
    </message>
    <message>
        <source>Where should the export go?</source>
        <translation>¿Dónde se guarda la exportación?</translation>
    </message>
    <message>
        <source>Visit note: one page for the patient&apos;s file (PDF)</source>
        <translation>Nota de visita: una página para la historia clínica (PDF)</translation>
    </message>
    <message>
        <source>A report with every measure (PDF)</source>
        <translation>Un informe con todas las medidas (PDF)</translation>
    </message>
    <message>
        <source>The visit of %1</source>
        <translation>La visita del %1</translation>
    </message>
</context>
<context>
    <name>limn::ui::FitPanel</name>
    <message>
        <source>Posture</source>
        <translation>Postura</translation>
    </message>
    <message>
        <source>For a reclined patient, the room tips so that the table lies where they look.</source>
        <translation>Para un paciente reclinado, la habitación se inclina de modo que la mesa quede donde mira.</translation>
    </message>
    <message>
        <source>As in the exercise</source>
        <translation>Como en el ejercicio</translation>
    </message>
    <message>
        <source>Seated</source>
        <translation>Sentado</translation>
    </message>
    <message>
        <source>Standing</source>
        <translation>De pie</translation>
    </message>
    <message>
        <source>Reclined</source>
        <translation>Reclinado</translation>
    </message>
    <message>
        <source>Table height</source>
        <translation>Altura de la mesa</translation>
    </message>
    <message>
        <source>Set the posture, and match a real table so that the patient can rest their arms on it.</source>
        <translation>Elija la postura e iguale la altura de una mesa real, para que el paciente pueda apoyar los brazos.</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Espejo</translation>
    </message>
    <message>
        <source>The sound hand also moves the other one that the patient sees.</source>
        <translation>La mano sana mueve también la otra que ve el paciente.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Left hand moves both</source>
        <translation>La izquierda mueve ambas</translation>
    </message>
    <message>
        <source>Right hand moves both</source>
        <translation>La derecha mueve ambas</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Of the text in the headset.</source>
        <translation>Del texto del visor.</translation>
    </message>
    <message>
        <source>Track the eyes</source>
        <translation>Seguimiento ocular</translation>
    </message>
    <message>
        <source>If the headset can, it records where the patient looks, and how soon they look at each target. Otherwise Limn goes by the head.</source>
        <translation>Si el visor puede, registra adónde mira el paciente y cuánto tarda en mirar cada diana. Si no, Limn se guía por la cabeza.</translation>
    </message>
    <message>
        <source>Left hand</source>
        <translation>Mano izquierda</translation>
    </message>
    <message>
        <source>Right hand</source>
        <translation>Mano derecha</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Alcance</translation>
    </message>
    <message>
        <source>Takes hold</source>
        <translation>Agarra</translation>
    </message>
    <message>
        <source>By pinch or whole hand</source>
        <translation>En pinza o con la mano</translation>
    </message>
    <message>
        <source>By pinch</source>
        <translation>En pinza</translation>
    </message>
    <message>
        <source>With the whole hand</source>
        <translation>Con toda la mano</translation>
    </message>
    <message>
        <source>How far the hand must close to take hold. Lower it for a weak hand.</source>
        <translation>Cuánto debe cerrarse la mano para agarrar. Redúzcalo para una mano débil.</translation>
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
        <translation>La mano que ve el paciente recorre este número de veces la distancia de la real.</translation>
    </message>
    <message>
        <source>Not measured yet. It is measured in the headset, during a session.</source>
        <translation>Aún sin medir. Se mide en el visor, durante una sesión.</translation>
    </message>
    <message>
        <source>Measured in a simulation, so it is not used with a real headset.</source>
        <translation>Medido en una simulación, así que no se usa con un visor real.</translation>
    </message>
    <message>
        <source>Warn of a lean from</source>
        <translation>Aviso de inclinación</translation>
    </message>
    <message>
        <source>Limn warns you when the patient&apos;s head follows a reach this far, which shows that they lean instead of reaching.</source>
        <translation>Limn le avisa cuando la cabeza del paciente acompaña un alcance hasta esta distancia, señal de que se inclina en lugar de alcanzar.</translation>
    </message>
    <message>
        <source>A hand that cannot close can take hold by keeping still at a thing, and let go by keeping still over its place.</source>
        <translation>Una mano que no puede cerrarse agarra quedándose quieta junto a una pieza, y la suelta quedándose quieta sobre su sitio.</translation>
    </message>
    <message>
        <source>By keeping still</source>
        <translation>Quedándose quieta</translation>
    </message>
    <message>
        <source>Must close</source>
        <translation>Debe cerrarse</translation>
    </message>
    <message>
        <source>Keeps still for</source>
        <translation>Quieta durante</translation>
    </message>
    <message>
        <source>How long the hand must keep still.</source>
        <translation>Cuánto tiempo debe quedarse quieta la mano.</translation>
    </message>
    <message>
        <source>Enlarge moves</source>
        <translation>Ampliar movimiento</translation>
    </message>
</context>
<context>
    <name>limn::ui::Form</name>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>%1, across</source>
        <translation>%1, a lo ancho</translation>
    </message>
    <message>
        <source>%1, up</source>
        <translation>%1, a lo alto</translation>
    </message>
    <message>
        <source>%1, along</source>
        <translation>%1, a lo largo</translation>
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
        <translation>Mano izquierda detectada</translation>
    </message>
    <message>
        <source>Left hand out of sight</source>
        <translation>Mano izquierda no visible</translation>
    </message>
    <message>
        <source>Right hand tracked</source>
        <translation>Mano derecha detectada</translation>
    </message>
    <message>
        <source>Right hand out of sight</source>
        <translation>Mano derecha no visible</translation>
    </message>
    <message>
        <source>Picture is slow: %L1 a second</source>
        <translation>Imagen lenta: %L1 por segundo</translation>
    </message>
    <message>
        <source>Picture is smooth: %L1 a second</source>
        <translation>Imagen fluida: %L1 por segundo</translation>
    </message>
</context>
<context>
    <name>limn::ui::HelpWindow</name>
    <message>
        <source>← Back</source>
        <translation>← Volver</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>On this page</source>
        <translation>En esta página</translation>
    </message>
    <message>
        <source>Limn Help</source>
        <translation>Ayuda de Limn (en inglés)</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Buscar en esta página</translation>
    </message>
</context>
<context>
    <name>limn::ui::HistoryPage</name>
    <message>
        <source>Replay</source>
        <translation>Repetición</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>No trial was finished.</source>
        <translation>No se terminó ningún intento.</translation>
    </message>
    <message>
        <source>A typical successful trial</source>
        <translation>Un intento acertado típico</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportado a %1</translation>
    </message>
    <message>
        <source>No visits yet. Start one from the plan, and it will be here with its results.</source>
        <translation>Aún no hay visitas. Inicie una desde el plan y aparecerá aquí con sus resultados.</translation>
    </message>
    <message>
        <source>Visit note…</source>
        <translation>Nota de visita…</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Corregir</translation>
    </message>
    <message>
        <source>Move to another patient…</source>
        <translation>Trasladar a otro paciente…</translation>
    </message>
    <message>
        <source>Strike out…</source>
        <translation>Anular…</translation>
    </message>
    <message>
        <source>Put back…</source>
        <translation>Restablecer…</translation>
    </message>
    <message>
        <source>Copies the note as text, to paste into the clinic&apos;s record system, and saves it as a PDF.</source>
        <translation>Copia la nota como texto, para pegarla en la historia clínica, y la guarda como PDF.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>All measures</source>
        <translation>Todas las medidas</translation>
    </message>
    <message>
        <source>The visit of %1</source>
        <translation>La visita del %1</translation>
    </message>
    <message>
        <source>What is struck out is not measured.</source>
        <translation>Lo anulado no se mide.</translation>
    </message>
    <message>
        <source>The visit note is copied, ready to paste.</source>
        <translation>La nota de visita está copiada, lista para pegar.</translation>
    </message>
    <message>
        <source>Save the visit note</source>
        <translation>Guardar la nota de visita</translation>
    </message>
    <message>
        <source>The visit note is copied, ready to paste, and saved as %1</source>
        <translation>La nota de visita está copiada, lista para pegar, y guardada como %1</translation>
    </message>
</context>
<context>
    <name>limn::ui::HomeEditor</name>
    <message>
        <source>Scan</source>
        <translation>Escaneo</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Lugares</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medir</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Por encima de</translation>
    </message>
    <message>
        <source>Hides the ceiling, so that you can see into the rooms. The patient sees it all.</source>
        <translation>Oculta el techo para que pueda ver dentro de las habitaciones. El paciente lo ve todo.</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Cut away</source>
        <translation>Recortar</translation>
    </message>
    <message>
        <source>From above</source>
        <translation>Desde arriba</translation>
    </message>
    <message>
        <source>Patient&apos;s eyes</source>
        <translation>Ojos del paciente</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Drag to look around, with Shift to slide. The wheel zooms.</source>
        <translation>Arrastre para mirar alrededor, con Mayús para desplazarse. La rueda acerca.</translation>
    </message>
    <message>
        <source>Without a mouse, aim with the arrow keys and press Enter. Plus and minus zoom, and Ctrl with an arrow turns.</source>
        <translation>Sin ratón, apunte con las flechas y pulse Intro. Más y menos acercan y alejan, y Ctrl con una flecha gira.</translation>
    </message>
    <message>
        <source>The scan has no point there. %1</source>
        <translation>El escaneo no tiene ningún punto ahí. %1</translation>
    </message>
</context>
<context>
    <name>limn::ui::HomeView</name>
    <message>
        <source>The home</source>
        <translation>El domicilio</translation>
    </message>
    <message>
        <source>The arrow keys move a pointer, Enter clicks there, and plus and minus zoom. With Ctrl, the arrow keys turn the view.</source>
        <translation>Las flechas mueven un puntero, Intro hace clic ahí, y más y menos acercan y alejan. Con Ctrl, las flechas giran la vista.</translation>
    </message>
    <message>
        <source>Preparing the home…</source>
        <translation>Preparando el domicilio…</translation>
    </message>
</context>
<context>
    <name>limn::ui::ImportDialog</name>
    <message>
        <source>Reading %1…</source>
        <translation>Leyendo %1…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
</context>
<context>
    <name>limn::ui::Inspector</name>
    <message>
        <source>Click something in the room, or in the list, to change it.</source>
        <translation>Haga clic en algo de la habitación, o de la lista, para cambiarlo.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>As it appears in the results.</source>
        <translation>Tal como aparece en los resultados.</translation>
    </message>
    <message>
        <source>An item is carried to a target. A target is where it goes, or what is touched. Taking or touching a distractor is an error.</source>
        <translation>Una pieza se lleva a una diana. Una diana es adonde va, o lo que se toca. Agarrar o tocar un distractor es un error.</translation>
    </message>
    <message>
        <source>Scenery</source>
        <translation>Decorado</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Pieza</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Diana</translation>
    </message>
    <message>
        <source>Distractor</source>
        <translation>Distractor</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>Va a</translation>
    </message>
    <message>
        <source>The target in which it belongs.</source>
        <translation>La diana que le corresponde.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>A heavy thing lags behind the hand.</source>
        <translation>Un objeto pesado sigue a la mano con retraso.</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>From its size</source>
        <translation>Según su tamaño</translation>
    </message>
    <message>
        <source>Place, in cm</source>
        <translation>Posición, en cm</translation>
    </message>
    <message>
        <source>To the patient&apos;s right, above the floor, and behind them.</source>
        <translation>A la derecha del paciente, sobre el suelo y detrás de él.</translation>
    </message>
    <message>
        <source>Size, in cm</source>
        <translation>Tamaño, en cm</translation>
    </message>
    <message>
        <source>Its width, height and depth.</source>
        <translation>Su ancho, alto y fondo.</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Giro</translation>
    </message>
    <message>
        <source>Tipped forward, turned to the left, and rolled.</source>
        <translation>Inclinado hacia delante, girado a la izquierda y ladeado.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Its main colour.</source>
        <translation>Su color principal.</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Símbolo</translation>
    </message>
    <message>
        <source>So that colour is not the only way to tell things apart.</source>
        <translation>Para que el color no sea la única forma de distinguir las cosas.</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Círculo</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Triángulo</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Estrella</translation>
    </message>
    <message>
        <source>Tint</source>
        <translation>Tinte</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Better not the patient&apos;s name or address: it is sent to the VR computer.</source>
        <translation>Mejor que no sea el nombre ni la dirección del paciente: se envía al equipo de RV.</translation>
    </message>
    <message>
        <source>Set up the home</source>
        <translation>Preparar el domicilio</translation>
    </message>
    <message>
        <source>Used as</source>
        <translation>Se usa como</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>Admite</translation>
    </message>
    <message>
        <source>A word for what belongs in it, such as “blue”. Targets with the same word take the same items.</source>
        <translation>Una palabra para lo que va en ella, como «azul». Las dianas con la misma palabra admiten las mismas piezas.</translation>
    </message>
    <message>
        <source>Such as “blue”</source>
        <translation>Como «azul»</translation>
    </message>
    <message>
        <source>Shades its colours. White leaves them as they are.</source>
        <translation>Tiñe sus colores. El blanco los deja como están.</translation>
    </message>
    <message>
        <source>Make a copy</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Looks find a part by its name. If you rename a part that came with Limn, they no longer change it.</source>
        <translation>Los aspectos encuentran una parte por su nombre. Si cambia el nombre de una parte incluida con Limn, dejan de modificarla.</translation>
    </message>
    <message>
        <source>Never hidden by earlier parts</source>
        <translation>Delante de partes anteriores</translation>
    </message>
    <message>
        <source>Its things are seen even behind those of a part that is higher in the list.</source>
        <translation>Sus objetos se ven incluso detrás de los de una parte que esté más arriba en la lista.</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>A look draws each part of the scene in its own style.</source>
        <translation>Un aspecto dibuja cada parte de la escena con su propio estilo.</translation>
    </message>
</context>
<context>
    <name>limn::ui::LanguageCard</name>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>As the computer&apos;s</source>
        <translation>Como el equipo</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (traducido por IA)</translation>
    </message>
    <message>
        <source>For this window and its reports. A model-translated language was written by an AI model, and no native speaker has checked it.</source>
        <translation>Para esta ventana y sus informes. Un idioma traducido por IA lo escribió un modelo de IA, y ningún hablante nativo lo ha revisado.</translation>
    </message>
    <message>
        <source>Close Limn and open it again to change the language.</source>
        <translation>Cierre Limn y vuelva a abrirlo para cambiar el idioma.</translation>
    </message>
</context>
<context>
    <name>limn::ui::LayerPresets</name>
    <message>
        <source>Adjusted by you</source>
        <translation>Modificado por usted</translation>
    </message>
    <message>
        <source>The style in which this part is drawn.</source>
        <translation>El estilo con que se dibuja esta parte.</translation>
    </message>
</context>
<context>
    <name>limn::ui::LayerTree</name>
    <message>
        <source>Item</source>
        <translation>Pieza</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Diana</translation>
    </message>
    <message>
        <source>Distractor</source>
        <translation>Distractor</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Escaneo</translation>
    </message>
    <message>
        <source>The parts of the scene, and the things in them</source>
        <translation>Las partes de la escena y sus objetos</translation>
    </message>
</context>
<context>
    <name>limn::ui::LeanView</name>
    <message>
        <source>The middle of the patient&apos;s view</source>
        <translation>El centro de la vista del paciente</translation>
    </message>
    <message>
        <source>The arrow keys peek around things, and Home goes back.</source>
        <translation>Las flechas permiten asomarse tras las cosas, e Inicio vuelve.</translation>
    </message>
</context>
<context>
    <name>limn::ui::LiveAlerts</name>
    <message>
        <source>The VR computer cannot keep up, so it redraws the room less often. The view still follows every move of the head and hands.</source>
        <translation>El equipo de RV no da abasto, así que redibuja la habitación con menos frecuencia. La vista sigue cada movimiento de la cabeza y las manos.</translation>
    </message>
    <message>
        <source>Bring the look back</source>
        <translation>Recuperar el aspecto</translation>
    </message>
    <message>
        <source>Ends the plain view. Press it once the patient feels well again.</source>
        <translation>Pone fin al aspecto normal. Púlselo cuando el paciente vuelva a encontrarse bien.</translation>
    </message>
    <message>
        <source>The patient is leaning instead of reaching.</source>
        <translation>El paciente se inclina en lugar de alcanzar.</translation>
    </message>
    <message>
        <source>Leans in this exercise: %L1</source>
        <translation>Inclinaciones en este ejercicio: %L1</translation>
    </message>
    <message>
        <source>The VR computer is not answering. Limn is trying again, and nothing is lost.</source>
        <translation>El equipo de RV no responde. Limn lo sigue intentando y no se pierde nada.</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Deteniendo…</translation>
    </message>
    <message>
        <source>Paused. %1</source>
        <translation>En pausa. %1</translation>
    </message>
    <message>
        <source>Measuring reach. The patient follows the rings.</source>
        <translation>Midiendo el alcance. El paciente sigue los aros.</translation>
    </message>
    <message>
        <source>The plain view is held, in the next exercises too, until you end it.</source>
        <translation>El aspecto normal se mantiene, también en los siguientes ejercicios, hasta que usted lo quite.</translation>
    </message>
    <message>
        <source>The VR computer has not yet confirmed the pause and the plain view. If this stays, take the headset off.</source>
        <translation>El equipo de RV aún no ha confirmado la pausa y el aspecto normal. Si sigue así, quite el visor.</translation>
    </message>
</context>
<context>
    <name>limn::ui::LivePage</name>
    <message>
        <source>Simulated: nobody wears a headset</source>
        <translation>Simulación: nadie lleva visor</translation>
    </message>
    <message>
        <source>What would be sent</source>
        <translation>Lo que se enviaría</translation>
    </message>
    <message>
        <source>Next exercise</source>
        <translation>Siguiente ejercicio</translation>
    </message>
    <message>
        <source>Trials done</source>
        <translation>Intentos hechos</translation>
    </message>
    <message>
        <source>Skip trial</source>
        <translation>Saltar intento</translation>
    </message>
    <message>
        <source>Recentre</source>
        <translation>Recentrar</translation>
    </message>
    <message>
        <source>Puts the table in front of wherever the patient now faces.</source>
        <translation>Pone la mesa delante de donde mira ahora el paciente.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Waiting for the headset&apos;s picture…</source>
        <translation>Esperando la imagen del visor…</translation>
    </message>
    <message>
        <source>Back to the patient&apos;s view</source>
        <translation>Volver a la vista del paciente</translation>
    </message>
    <message>
        <source>Send to the headset</source>
        <translation>Enviar al visor</translation>
    </message>
    <message>
        <source>A message to the patient</source>
        <translation>Un mensaje para el paciente</translation>
    </message>
    <message>
        <source>Sending the exercise to the headset…</source>
        <translation>Enviando el ejercicio al visor…</translation>
    </message>
    <message>
        <source>%1  ·  Exercise %2 of %3</source>
        <translation>%1  ·  Ejercicio %2 de %3</translation>
    </message>
    <message>
        <source>The reach is measured, and the exercise now fits it.</source>
        <translation>El alcance está medido y el ejercicio ya se ajusta a él.</translation>
    </message>
    <message>
        <source>The reach was not measured: it was cancelled, or the hand was out of the headset&apos;s sight.</source>
        <translation>No se midió el alcance: se canceló, o el visor no veía la mano.</translation>
    </message>
    <message>
        <source>Targets found</source>
        <translation>Dianas encontradas</translation>
    </message>
    <message>
        <source>Successful trials</source>
        <translation>Intentos acertados</translation>
    </message>
    <message>
        <source>Trials go on until you stop</source>
        <translation>Los intentos siguen hasta que los detenga</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Measure left reach</source>
        <translation>Medir alcance izquierdo</translation>
    </message>
    <message>
        <source>Measure right reach</source>
        <translation>Medir alcance derecho</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Aspecto</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Partes</translation>
    </message>
    <message>
        <source>Feels unwell (Esc)</source>
        <translation>Se encuentra mal (Esc)</translation>
    </message>
    <message>
        <source>Pauses at once, and takes every effect away until you bring the look back. It is noted in the patient&apos;s record.</source>
        <translation>Pone en pausa de inmediato y quita todos los efectos hasta que recupere el aspecto. Queda anotado en el historial del paciente.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>You are peeking. What the patient cannot see is only guessed.</source>
        <translation>Se está asomando. Lo que el paciente no ve es solo una estimación.</translation>
    </message>
    <message>
        <source>Drag the picture to peek around things. The patient notices nothing.</source>
        <translation>Arrastre la imagen para asomarse tras las cosas. El paciente no nota nada.</translation>
    </message>
    <message>
        <source>Show the patient a message, with Enter</source>
        <translation>Mensaje para el paciente, con Intro</translation>
    </message>
    <message>
        <source>Sending the home to the VR computer, %L1 %</source>
        <translation>Enviando el domicilio al equipo de RV, %L1 %</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 de %L2</translation>
    </message>
    <message>
        <source>%L1 of %L2 trials done</source>
        <translation>%L1 de %L2 intentos hechos</translation>
    </message>
    <message>
        <source>The VR computer is not answering.
Help the patient take the headset off.</source>
        <translation>El equipo de RV no responde.
Ayude al paciente a quitarse el visor.</translation>
    </message>
</context>
<context>
    <name>limn::ui::LookEditor</name>
    <message>
        <source>Add a picture</source>
        <translation>Añadir una imagen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>The picture could not be added.</source>
        <translation>No se pudo añadir la imagen.</translation>
    </message>
    <message>
        <source>Exercise to preview it on</source>
        <translation>Ejercicio para la vista previa</translation>
    </message>
    <message>
        <source>The target</source>
        <translation>La diana</translation>
    </message>
    <message>
        <source>Use in the plan</source>
        <translation>Usar en el plan</translation>
    </message>
    <message>
        <source>Shown on</source>
        <translation>Mostrado en</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Efectos</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Aspecto</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportado a %1</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Choose a picture to tile</source>
        <translation>Elija una imagen para el mosaico</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.heic *.heif *.avif *.webp *.tif *.tiff *.gif *.bmp *.tga)</source>
        <translation>Imágenes (*.png *.jpg *.jpeg *.heic *.heif *.avif *.webp *.tif *.tiff *.gif *.bmp *.tga)</translation>
    </message>
    <message>
        <source>“%1” is saved.</source>
        <translation>«%1» se ha guardado.</translation>
    </message>
    <message>
        <source>Delete “%1”?</source>
        <translation>¿Eliminar «%1»?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Partes</translation>
    </message>
    <message>
        <source>Adjusted</source>
        <translation>Modificado</translation>
    </message>
    <message>
        <source>Save as a copy…</source>
        <translation>Guardar como copia…</translation>
    </message>
    <message>
        <source>Save this part&apos;s style…</source>
        <translation>Guardar el estilo de esta parte…</translation>
    </message>
    <message>
        <source>Import a look or a style…</source>
        <translation>Importar un aspecto o un estilo…</translation>
    </message>
    <message>
        <source>Limn&apos;s looks and styles (*.json)</source>
        <translation>Aspectos y estilos de Limn (*.json)</translation>
    </message>
    <message>
        <source>Export this look…</source>
        <translation>Exportar este aspecto…</translation>
    </message>
    <message>
        <source>Export this part&apos;s style…</source>
        <translation>Exportar el estilo de esta parte…</translation>
    </message>
    <message>
        <source>Delete this look…</source>
        <translation>Eliminar este aspecto…</translation>
    </message>
    <message>
        <source>Delete this style…</source>
        <translation>Eliminar este estilo…</translation>
    </message>
    <message>
        <source>Reset this look to the original…</source>
        <translation>Devolver este aspecto al original…</translation>
    </message>
    <message>
        <source>Reset this style to the original…</source>
        <translation>Devolver este estilo al original…</translation>
    </message>
    <message>
        <source>Choose a part, and then a picture below. Point at any setting to read what it does.</source>
        <translation>Elija una parte y luego una imagen de abajo. Señale cualquier opción para leer qué hace.</translation>
    </message>
    <message>
        <source>Save over “%1”?</source>
        <translation>¿Sobrescribir «%1»?</translation>
    </message>
    <message>
        <source>Save over it</source>
        <translation>Sobrescribir</translation>
    </message>
    <message>
        <source>A plan keeps the look as it was until it is chosen there again. From now on, whoever chooses it gets the change, for any patient.</source>
        <translation>Un plan conserva el aspecto como estaba hasta que se vuelva a elegir en él. A partir de ahora, quien lo elija recibe el cambio, para cualquier paciente.</translation>
    </message>
    <message>
        <source>You can reset it to the original later, under More.</source>
        <translation>Más adelante puede volver al original, en Más.</translation>
    </message>
    <message>
        <source>New look</source>
        <translation>Nuevo aspecto</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (copia)</translation>
    </message>
    <message>
        <source>Save as a new look</source>
        <translation>Guardar como aspecto nuevo</translation>
    </message>
    <message>
        <source>Save this part&apos;s style</source>
        <translation>Guardar el estilo de esta parte</translation>
    </message>
    <message>
        <source>Looks and plans keep the style as it was. From now on, whoever chooses it gets the change, for any patient.</source>
        <translation>Los aspectos y los planes conservan el estilo como estaba. A partir de ahora, quien lo elija recibe el cambio, para cualquier paciente.</translation>
    </message>
    <message>
        <source>Only a look that has been saved can be deleted.</source>
        <translation>Solo se puede eliminar un aspecto que se haya guardado.</translation>
    </message>
    <message>
        <source>Reset “%1” to the original?</source>
        <translation>¿Devolver «%1» al original?</translation>
    </message>
    <message>
        <source>Plans and past sessions keep the look as it is now.</source>
        <translation>Los planes y las sesiones pasadas conservan el aspecto tal como está ahora.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Volver al original</translation>
    </message>
    <message>
        <source>Only a style that has been saved can be deleted.</source>
        <translation>Solo se puede eliminar un estilo que se haya guardado.</translation>
    </message>
    <message>
        <source>Other looks that use the style keep it as it is now.</source>
        <translation>Los demás aspectos que usan el estilo lo conservan tal como está ahora.</translation>
    </message>
</context>
<context>
    <name>limn::ui::LookPreview</name>
    <message>
        <source>The look, as the patient will see it</source>
        <translation>El aspecto, tal como lo verá el paciente</translation>
    </message>
    <message>
        <source>Preparing the room…</source>
        <translation>Preparando la habitación…</translation>
    </message>
    <message>
        <source>This look</source>
        <translation>Este aspecto</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Antes y después</translation>
    </message>
    <message>
        <source>Both eyes</source>
        <translation>Ambos ojos</translation>
    </message>
    <message>
        <source>Attention</source>
        <translation>Atención</translation>
    </message>
    <message>
        <source>The left eye and the right.</source>
        <translation>El ojo izquierdo y el derecho.</translation>
    </message>
    <message>
        <source>Plain on the left, and this look on the right.</source>
        <translation>Normal a la izquierda y este aspecto a la derecha.</translation>
    </message>
    <message>
        <source>The middle of what the patient will see. Help rules show only in a session.</source>
        <translation>El centro de lo que verá el paciente. Las reglas de ayuda solo se ven en una sesión.</translation>
    </message>
    <message>
        <source>An estimate of where the eye is drawn. %1 % of that is on “%2”.</source>
        <translation>Una estimación de adónde se va la mirada. El %1 % recae en «%2».</translation>
    </message>
</context>
<context>
    <name>limn::ui::MainWindow</name>
    <message>
        <source>Headset</source>
        <translation>Visor</translation>
    </message>
    <message>
        <source>Help (F1)</source>
        <translation>Ayuda (F1)</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Ejercicios</translation>
    </message>
    <message>
        <source>Looks</source>
        <translation>Aspectos</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Configuración</translation>
    </message>
    <message>
        <source>Not a certified medical device.</source>
        <translation>No es un producto sanitario certificado.</translation>
    </message>
    <message>
        <source>Welcome to Limn</source>
        <translation>Le damos la bienvenida a Limn</translation>
    </message>
    <message>
        <source>Choose an exercise and how it is drawn, then change the look while your patient works.
No headset yet? A simulated patient lets you try everything.</source>
        <translation>Elija un ejercicio y cómo se dibuja, y cambie el aspecto mientras su paciente trabaja.
¿Aún no tiene visor? Un paciente simulado le permite probarlo todo.</translation>
    </message>
    <message>
        <source>Try a simulated session</source>
        <translation>Probar una sesión simulada</translation>
    </message>
    <message>
        <source>Add a patient…</source>
        <translation>Añadir un paciente…</translation>
    </message>
    <message>
        <source>Import a list…</source>
        <translation>Importar una lista…</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulación</translation>
    </message>
    <message>
        <source>Mouse and keyboard</source>
        <translation>Ratón y teclado</translation>
    </message>
    <message>
        <source>VR headset</source>
        <translation>Visor de RV</translation>
    </message>
    <message>
        <source>Closing Limn stops it. What has been done so far is kept.</source>
        <translation>Cerrar Limn la detiene. Lo hecho hasta ahora se conserva.</translation>
    </message>
    <message>
        <source>Stop and close</source>
        <translation>Detener y cerrar</translation>
    </message>
    <message>
        <source>A visit is under way</source>
        <translation>Hay una visita en curso</translation>
    </message>
</context>
<context>
    <name>limn::ui::MeasureTab</name>
    <message>
        <source>Its true length</source>
        <translation>Su longitud real</translation>
    </message>
    <message>
        <source>Do you know this length?</source>
        <translation>¿Conoce esta longitud?</translation>
    </message>
    <message>
        <source>Enter what a tape measure gave, and the whole home is scaled to agree. A long length corrects it best.</source>
        <translation>Escriba lo que dio la cinta métrica y todo el domicilio se escalará para coincidir. Una longitud grande corrige mejor.</translation>
    </message>
    <message>
        <source>Correct the scale</source>
        <translation>Corregir la escala</translation>
    </message>
    <message>
        <source> cm</source>
        <translation> cm</translation>
    </message>
    <message>
        <source>A distance is only as true as the scan. Zoom in before you click, and check what matters with a tape measure.</source>
        <translation>Una distancia es tan fiable como el escaneo. Acerque antes de hacer clic y compruebe lo importante con una cinta métrica.</translation>
    </message>
    <message>
        <source>– cm</source>
        <translation>– cm</translation>
    </message>
    <message>
        <source>Between two points, such as the sides of a doorway</source>
        <translation>Entre dos puntos, como los lados de una puerta</translation>
    </message>
    <message>
        <source>%1 on the level, and %2 up or down</source>
        <translation>%1 en horizontal y %2 en vertical</translation>
    </message>
    <message>
        <source>Now click the other end.</source>
        <translation>Ahora haga clic en el otro extremo.</translation>
    </message>
    <message>
        <source>Click one end of what you want to measure.</source>
        <translation>Haga clic en un extremo de lo que quiere medir.</translation>
    </message>
</context>
<context>
    <name>limn::ui::MilestoneDialog</name>
    <message>
        <source>Add a goal</source>
        <translation>Añadir un objetivo</translation>
    </message>
    <message>
        <source>Change the goal</source>
        <translation>Cambiar el objetivo</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>For example: lift a cup with the left hand</source>
        <translation>Por ejemplo: levantar una taza con la mano izquierda</translation>
    </message>
    <message>
        <source>Set on</source>
        <translation>Fijado el</translation>
    </message>
    <message>
        <source>Score to reach</source>
        <translation>Puntuación que alcanzar</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>The goal has been met</source>
        <translation>El objetivo se ha cumplido</translation>
    </message>
    <message>
        <source>Met on</source>
        <translation>Cumplido el</translation>
    </message>
    <message>
        <source>Remove this goal?</source>
        <translation>¿Quitar este objetivo?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Say what the goal is.</source>
        <translation>Indique cuál es el objetivo.</translation>
    </message>
    <message>
        <source>A goal cannot be met before it is set.</source>
        <translation>Un objetivo no se puede cumplir antes de fijarlo.</translation>
    </message>
    <message>
        <source>Add a test score</source>
        <translation>Añadir una puntuación</translation>
    </message>
    <message>
        <source>Change the score</source>
        <translation>Cambiar la puntuación</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Puntuación</translation>
    </message>
    <message>
        <source>Taken on</source>
        <translation>Obtenida el</translation>
    </message>
    <message>
        <source>Remove this score?</source>
        <translation>¿Quitar esta puntuación?</translation>
    </message>
    <message>
        <source>%1: %2 on %3</source>
        <translation>%1: %2 el %3</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Name of the test</source>
        <translation>Nombre de la prueba</translation>
    </message>
    <message>
        <source>Only for another test</source>
        <translation>Solo para otra prueba</translation>
    </message>
    <message>
        <source>Another test</source>
        <translation>Otra prueba</translation>
    </message>
    <message>
        <source>0 to %1</source>
        <translation>0 a %1</translation>
    </message>
    <message>
        <source>Give the name of the test.</source>
        <translation>Indique el nombre de la prueba.</translation>
    </message>
    <message>
        <source>Give the score as a number.</source>
        <translation>Indique la puntuación con un número.</translation>
    </message>
    <message>
        <source>%1 is scored in whole numbers from 0 to %2.</source>
        <translation>%1 se puntúa con números enteros de 0 a %2.</translation>
    </message>
    <message>
        <source>%1 is scored from 0 to %2.</source>
        <translation>%1 se puntúa de 0 a %2.</translation>
    </message>
    <message>
        <source>%1: give a day that has come, such as %2.</source>
        <translation>%1: indique un día que no sea futuro, como %2.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Quitar…</translation>
    </message>
</context>
<context>
    <name>limn::ui::MilestonesView</name>
    <message>
        <source>Goals</source>
        <translation>Objetivos</translation>
    </message>
    <message>
        <source>Test scores</source>
        <translation>Puntuaciones</translation>
    </message>
    <message>
        <source>Met on %1</source>
        <translation>Cumplido el %1</translation>
    </message>
    <message>
        <source>Set on %1</source>
        <translation>Fijado el %1</translation>
    </message>
    <message>
        <source>To reach %1 in %2</source>
        <translation>Alcanzar %1 en %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>a goal&apos;s number, and its words</comment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Cambiar…</translation>
    </message>
    <message>
        <source>Change goal %1</source>
        <translation>Cambiar el objetivo %1</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <comment>a score, and its day</comment>
        <translation>%1 el %2</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambiar</translation>
    </message>
    <message>
        <source>Change a score in %1</source>
        <translation>Cambiar una puntuación de %1</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>De %1 a %2</translation>
    </message>
</context>
<context>
    <name>limn::ui::ModelDialog</name>
    <message>
        <source>Add a model</source>
        <translation>Añadir un modelo</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>The model could not be added.</source>
        <translation>No se pudo añadir el modelo.</translation>
    </message>
    <message>
        <source>Its size seems unlikely, or the file does not give one. Which of these is right?</source>
        <translation>Su tamaño parece improbable, o el archivo no lo indica. ¿Cuál de estos es el correcto?</translation>
    </message>
    <message>
        <source>in metres</source>
        <translation>en metros</translation>
    </message>
    <message>
        <source>in centimetres</source>
        <translation>en centímetros</translation>
    </message>
    <message>
        <source>in millimetres</source>
        <translation>en milímetros</translation>
    </message>
    <message>
        <source>in inches</source>
        <translation>en pulgadas</translation>
    </message>
    <message>
        <source>to fit the table</source>
        <translation>para caber en la mesa</translation>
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
        <translation>Una nota para el historial</translation>
    </message>
    <message>
        <source>Type a note for the record</source>
        <translation>Escriba una nota para el historial</translation>
    </message>
    <message>
        <source>Notes of this visit</source>
        <translation>Notas de esta visita</translation>
    </message>
    <message>
        <source>It is kept as you type. Enter begins another.</source>
        <translation>Se guarda mientras escribe. Intro empieza otra.</translation>
    </message>
    <message>
        <source>This note could not be kept. %1 It says: %2</source>
        <translation>No se pudo guardar esta nota. %1 Dice: %2</translation>
    </message>
</context>
<context>
    <name>limn::ui::NotesView</name>
    <message>
        <source>Add a note…</source>
        <translation>Añadir una nota…</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Struck out</source>
        <translation>Anulada</translation>
    </message>
    <message>
        <source>Amended %1</source>
        <translation>Corregida el %1</translation>
    </message>
    <message>
        <source>Written %1</source>
        <translation>Escrita el %1</translation>
    </message>
    <message>
        <source>(withdrawn)</source>
        <translation>(retirada)</translation>
    </message>
    <message>
        <source>Amend…</source>
        <translation>Corregir…</translation>
    </message>
    <message>
        <source>Amend the note</source>
        <translation>Corregir la nota</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>Añadir una nota</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>It is kept as you type, and so is each earlier wording. To withdraw the note, delete its words.</source>
        <translation>Se guarda mientras escribe, igual que cada redacción anterior. Para retirar la nota, borre su texto.</translation>
    </message>
    <message>
        <source>It is kept as you type.</source>
        <translation>Se guarda mientras escribe.</translation>
    </message>
    <message>
        <source>Wordings so far</source>
        <translation>Redacciones hasta ahora</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>%1, by %2:</source>
        <translation>%1, por %2:</translation>
    </message>
</context>
<context>
    <name>limn::ui::OrbitView</name>
    <message>
        <source>Preparing the room…</source>
        <translation>Preparando la habitación…</translation>
    </message>
</context>
<context>
    <name>limn::ui::OwnerBar</name>
    <message>
        <source>Whose home</source>
        <translation>Domicilio de</translation>
    </message>
    <message>
        <source>Nobody&apos;s</source>
        <translation>Nadie</translation>
    </message>
    <message>
        <source>It is offered only to them, and is erased with them.</source>
        <translation>Solo se ofrece a este paciente, y se borra con él.</translation>
    </message>
    <message>
        <source>It is offered to every patient, and is erased with none.</source>
        <translation>Se ofrece a todos los pacientes, y no se borra con ninguno.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PageView</name>
    <message>
        <source>The manual</source>
        <translation>El manual</translation>
    </message>
    <message>
        <source>This page of the manual is missing: %1. Installing Limn again brings it back.</source>
        <translation>Falta esta página del manual: %1. Al reinstalar Limn se recupera.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PairDialog</name>
    <message>
        <source>Pair with a VR computer</source>
        <translation>Vincular un equipo de RV</translation>
    </message>
    <message>
        <source>Network name</source>
        <translation>Nombre de red</translation>
    </message>
    <message>
        <source>Or its address</source>
        <translation>O su dirección</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Three groups of four</source>
        <translation>Tres grupos de cuatro</translation>
    </message>
    <message>
        <source>What to call it</source>
        <translation>Cómo llamarlo</translation>
    </message>
    <message>
        <source>As in “Therapy room 2”</source>
        <translation>Como «Sala de terapia 2»</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Vincular</translation>
    </message>
    <message>
        <source>Type the VR computer&apos;s network name or address.</source>
        <translation>Escriba el nombre de red o la dirección del equipo de RV.</translation>
    </message>
    <message>
        <source>Whoever looks after the VR computer can have it show a code, which works once, for ten minutes. Press F1 to see how. If it is this same computer, type “localhost” and no code.</source>
        <translation>Quien se encargue del equipo de RV puede hacer que muestre un código, válido una sola vez durante diez minutos. Pulse F1 para ver cómo. Si es este mismo equipo, escriba «localhost» y ningún código.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PatientDialog</name>
    <message>
        <source>Patient&apos;s details</source>
        <translation>Datos del paciente</translation>
    </message>
    <message>
        <source>Add a patient</source>
        <translation>Añadir un paciente</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Your clinic&apos;s reference</source>
        <translation>La referencia de su clínica</translation>
    </message>
    <message>
        <source>Given name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>Family name</source>
        <translation>Apellidos</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Fecha de nacimiento</translation>
    </message>
    <message>
        <source>Affected side</source>
        <translation>Lado afectado</translation>
    </message>
    <message>
        <source>Visual field</source>
        <translation>Campo visual</translation>
    </message>
    <message>
        <source>Neglect</source>
        <translation>Heminegligencia</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Add patient</source>
        <translation>Añadir paciente</translation>
    </message>
    <message>
        <source>Precautions</source>
        <translation>Precauciones</translation>
    </message>
    <message>
        <source>Shown above their plan, and during each visit</source>
        <translation>Se muestra sobre su plan y durante cada visita</translation>
    </message>
    <message>
        <source>Names and precautions never reach the VR computer.</source>
        <translation>Los nombres y las precauciones nunca llegan al equipo de RV.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PatientList</name>
    <message>
        <source>Search patients</source>
        <translation>Buscar pacientes</translation>
    </message>
    <message>
        <source>Nobody matches.</source>
        <translation>No hay coincidencias.</translation>
    </message>
    <message>
        <source>Show archived</source>
        <translation>Mostrar archivados</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Pacientes</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Añadir…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Import a list of patients</source>
        <translation>Importar una lista de pacientes</translation>
    </message>
    <message>
        <source>Spreadsheets (*.xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt)</source>
        <translation>Hojas de cálculo (*.xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Patients added: %1. Already here: %2.</source>
        <translation>Pacientes añadidos: %1. Ya estaban: %2.</translation>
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
        <translation>Historial</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Datos…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Erase…</source>
        <translation>Borrar…</translation>
    </message>
    <message>
        <source>Bring back from the archive</source>
        <translation>Sacar del archivo</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Archivar</translation>
    </message>
    <message>
        <source>%1 is archived. A search still finds them.</source>
        <translation>Se ha archivado a %1. Sigue apareciendo en las búsquedas.</translation>
    </message>
    <message>
        <source>The backup %1 still holds them.</source>
        <translation>La copia de seguridad %1 aún contiene sus datos.</translation>
    </message>
    <message>
        <source>The backup %1 could not be checked.</source>
        <translation>No se pudo comprobar la copia de seguridad %1.</translation>
    </message>
    <message>
        <source>“%1” will erase what it has when Limn next reaches it.</source>
        <translation>«%1» borrará lo que tiene la próxima vez que Limn contacte con él.</translation>
    </message>
    <message>
        <source>The patient is erased, and no backup holds them.</source>
        <translation>El paciente se ha borrado y ninguna copia de seguridad contiene sus datos.</translation>
    </message>
    <message>
        <source>The patient is erased.</source>
        <translation>El paciente se ha borrado.</translation>
    </message>
    <message>
        <source>What is left</source>
        <translation>Lo que queda</translation>
    </message>
    <message>
        <source>The patient is erased</source>
        <translation>El paciente se ha borrado</translation>
    </message>
    <message>
        <source>This is what is left of them:</source>
        <translation>Esto es lo que queda de sus datos:</translation>
    </message>
    <message>
        <source>Erase %1?</source>
        <translation>¿Borrar a %1?</translation>
    </message>
    <message>
        <source>The patient&apos;s code</source>
        <translation>El código del paciente</translation>
    </message>
    <message>
        <source>Their details, plan, sessions, notes and home are deleted for good. To be sure, type their code, %1.</source>
        <translation>Sus datos, plan, sesiones, notas y domicilio se eliminan para siempre. Para confirmarlo, escriba su código, %1.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>That is not their code.</source>
        <translation>Ese no es su código.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PatientWords</name>
    <message>
        <source>%1 (archived)</source>
        <translation>%1 (archivado)</translation>
    </message>
    <message>
        <source>Born %1</source>
        <translation>Nació el %1</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>Archivado</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>No consta</translation>
    </message>
    <message>
        <source>Left side affected</source>
        <translation>Lado izquierdo afectado</translation>
    </message>
    <message>
        <source>Right side affected</source>
        <translation>Lado derecho afectado</translation>
    </message>
    <message>
        <source>Both sides affected</source>
        <translation>Ambos lados afectados</translation>
    </message>
    <message>
        <source>No neglect</source>
        <translation>Sin heminegligencia</translation>
    </message>
    <message>
        <source>Left neglect</source>
        <translation>Heminegligencia izquierda</translation>
    </message>
    <message>
        <source>Right neglect</source>
        <translation>Heminegligencia derecha</translation>
    </message>
    <message>
        <source>Full visual field</source>
        <translation>Campo visual completo</translation>
    </message>
    <message>
        <source>Left field loss</source>
        <translation>Defecto campimétrico izquierdo</translation>
    </message>
    <message>
        <source>Right field loss</source>
        <translation>Defecto campimétrico derecho</translation>
    </message>
</context>
<context>
    <name>limn::ui::PlacesTab</name>
    <message>
        <source>Mark a hazard</source>
        <translation>Marcar un peligro</translation>
    </message>
    <message>
        <source>Mark a target</source>
        <translation>Marcar una diana</translation>
    </message>
    <message>
        <source>Move it</source>
        <translation>Moverlo</translation>
    </message>
    <message>
        <source>Hazards and targets</source>
        <translation>Peligros y dianas</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Something to keep clear of, or to head for.</source>
        <translation>Algo que evitar, o a lo que dirigirse.</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Giro</translation>
    </message>
    <message>
        <source>A larger angle turns its box to the left.</source>
        <translation>Un ángulo mayor gira su caja a la izquierda.</translation>
    </message>
    <message>
        <source>Size, in cm</source>
        <translation>Tamaño, en cm</translation>
    </message>
    <message>
        <source>Its width, height and depth.</source>
        <translation>Su ancho, alto y fondo.</translation>
    </message>
    <message>
        <source>Position, in cm</source>
        <translation>Posición, en cm</translation>
    </message>
    <message>
        <source>Its middle, from the middle of the scan.</source>
        <translation>Su centro, desde el centro del escaneo.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>%1  ·  %2</source>
        <translation>%1  ·  %2</translation>
    </message>
    <message>
        <source>Click the hazard: a rug, a step, a sharp corner.</source>
        <translation>Haga clic en el peligro: una alfombra, un escalón, una esquina afilada.</translation>
    </message>
    <message>
        <source>Click the target: a door, a rail, a chair.</source>
        <translation>Haga clic en la diana: una puerta, un pasamanos, una silla.</translation>
    </message>
    <message>
        <source>Click where “%1” belongs.</source>
        <translation>Haga clic donde debe ir «%1».</translation>
    </message>
    <message>
        <source>Choose “Mark a hazard” or “Mark a target”.</source>
        <translation>Elija «Marcar un peligro» o «Marcar una diana».</translation>
    </message>
    <message>
        <source>Click a marked place to change it.</source>
        <translation>Haga clic en un lugar marcado para cambiarlo.</translation>
    </message>
    <message>
        <source>Hazard</source>
        <translation>Peligro</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Diana</translation>
    </message>
    <message>
        <source>The patient sees these glow in the look Home safety, or in any look with a help rule for them.</source>
        <translation>El paciente los ve brillar con el aspecto Hogar seguro, o con cualquier aspecto que tenga una regla de ayuda para ellos.</translation>
    </message>
    <message>
        <source>Help rules find it by this name.</source>
        <translation>Las reglas de ayuda lo encuentran por este nombre.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PlanPage</name>
    <message>
        <source>The middle of what the patient will see</source>
        <translation>El centro de lo que verá el paciente</translation>
    </message>
    <message>
        <source>The plan&apos;s exercises</source>
        <translation>Los ejercicios del plan</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Ejercicio</translation>
    </message>
    <message>
        <source>Preparing the room…</source>
        <translation>Preparando la habitación…</translation>
    </message>
    <message>
        <source>Adjust this look…</source>
        <translation>Modificar este aspecto…</translation>
    </message>
    <message>
        <source>Change the room…</source>
        <translation>Cambiar la habitación…</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Aspecto</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Check the headset…</source>
        <translation>Comprobar el visor…</translation>
    </message>
    <message>
        <source>Add an exercise</source>
        <translation>Añadir un ejercicio</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Repeat the last visit</source>
        <translation>Repetir la última visita</translation>
    </message>
    <message>
        <source>Start visit</source>
        <translation>Iniciar visita</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Plantillas</translation>
    </message>
    <message>
        <source>Use a template…</source>
        <translation>Usar una plantilla…</translation>
    </message>
    <message>
        <source>Save as a template…</source>
        <translation>Guardar como plantilla…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
</context>
<context>
    <name>limn::ui::PlanWords</name>
    <message>
        <source>Both hands</source>
        <translation>Ambas manos</translation>
    </message>
    <message>
        <source>Left hand</source>
        <translation>Mano izquierda</translation>
    </message>
    <message>
        <source>Right hand</source>
        <translation>Mano derecha</translation>
    </message>
    <message>
        <source>Comparing %1</source>
        <translation>Comparación de %1</translation>
    </message>
    <message>
        <source>The plan now uses the left hand in exercise %1.</source>
        <translation>El plan usa ahora la mano izquierda en el ejercicio %1.</translation>
    </message>
    <message>
        <source>The plan now uses the right hand in exercise %1.</source>
        <translation>El plan usa ahora la mano derecha en el ejercicio %1.</translation>
    </message>
    <message>
        <source>The plan now uses both hands in exercise %1.</source>
        <translation>El plan usa ahora ambas manos en el ejercicio %1.</translation>
    </message>
    <message>
        <source>Check the hand in exercise %1: it was chosen specially, so it has not changed.</source>
        <translation>Revise la mano del ejercicio %1: se eligió expresamente, así que no ha cambiado.</translation>
    </message>
    <message>
        <source>The look now leads to the left in exercise %1.</source>
        <translation>El aspecto guía ahora a la izquierda en el ejercicio %1.</translation>
    </message>
    <message>
        <source>The look now leads to the right in exercise %1.</source>
        <translation>El aspecto guía ahora a la derecha en el ejercicio %1.</translation>
    </message>
    <message>
        <source>In the mirror, the right hand now moves both.</source>
        <translation>En el espejo, ahora la mano derecha mueve ambas.</translation>
    </message>
    <message>
        <source>In the mirror, the left hand now moves both.</source>
        <translation>En el espejo, ahora la mano izquierda mueve ambas.</translation>
    </message>
    <message>
        <source>Neglect is recorded on the other side: check that too.</source>
        <translation>La heminegligencia consta en el otro lado: revísela también.</translation>
    </message>
</context>
<context>
    <name>limn::ui::PrecautionsView</name>
    <message>
        <source>Precautions</source>
        <translation>Precauciones</translation>
    </message>
</context>
<context>
    <name>limn::ui::PresetGallery</name>
    <message>
        <source>Styles</source>
        <translation>Estilos</translation>
    </message>
</context>
<context>
    <name>limn::ui::ProgressPage</name>
    <message>
        <source>Exercise</source>
        <translation>Ejercicio</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Calculando los resultados…</translation>
    </message>
    <message>
        <source>Progress is shown here once some trials have been done.</source>
        <translation>El progreso aparecerá aquí cuando se hayan hecho algunos intentos.</translation>
    </message>
    <message>
        <source>Sessions in a headset: %1. Times are those of a typical successful trial.</source>
        <translation>Sesiones con visor: %1. Los tiempos son los de un intento acertado típico.</translation>
    </message>
    <message>
        <source>Simulated sessions: %1. They are left out once there is a real one.</source>
        <translation>Sesiones simuladas: %1. Se omiten en cuanto hay una real.</translation>
    </message>
    <message>
        <source>Goals and scores</source>
        <translation>Objetivos y puntuaciones</translation>
    </message>
    <message>
        <source>Add a goal…</source>
        <translation>Añadir un objetivo…</translation>
    </message>
    <message>
        <source>Add a test score…</source>
        <translation>Añadir una puntuación…</translation>
    </message>
</context>
<context>
    <name>limn::ui::RatingScale</name>
    <message>
        <source>How sick or queasy do you feel?</source>
        <translation>¿Cuánto mareo o náuseas siente?</translation>
    </message>
    <message>
        <source>0: not at all.  20: about to be sick.</source>
        <translation>0: nada.  20: a punto de vomitar.</translation>
    </message>
    <message>
        <source>How much pain do you have?</source>
        <translation>¿Cuánto dolor tiene?</translation>
    </message>
    <message>
        <source>0: none.  10: the worst imaginable.</source>
        <translation>0: ninguno.  10: el peor imaginable.</translation>
    </message>
    <message>
        <source>How tired are you?</source>
        <translation>¿Cuánto cansancio siente?</translation>
    </message>
    <message>
        <source>0: not at all.  10: exhausted.</source>
        <translation>0: nada.  10: agotamiento total.</translation>
    </message>
    <message>
        <source>Sickness: %L1 of %L2</source>
        <translation>Mareo: %L1 de %L2</translation>
    </message>
    <message>
        <source>Pain: %L1 of %L2</source>
        <translation>Dolor: %L1 de %L2</translation>
    </message>
    <message>
        <source>Fatigue: %L1 of %L2</source>
        <translation>Fatiga: %L1 de %L2</translation>
    </message>
</context>
<context>
    <name>limn::ui::RatingsDialog</name>
    <message>
        <source>Before you start</source>
        <translation>Antes de empezar</translation>
    </message>
    <message>
        <source>The patient does not feel well</source>
        <translation>El paciente no se encuentra bien</translation>
    </message>
    <message>
        <source>Consider a rest first, or another day.</source>
        <translation>Valore descansar primero, o dejarlo para otro día.</translation>
    </message>
    <message>
        <source>Start anyway</source>
        <translation>Empezar de todos modos</translation>
    </message>
    <message>
        <source>The patient felt unwell during their last visit, on %1.</source>
        <translation>El paciente se encontró mal en su última visita, el %1.</translation>
    </message>
    <message>
        <source>Click a face, or type its number and press Enter. Answering the last question starts.</source>
        <translation>Haga clic en una cara, o escriba su número y pulse Intro. Al responder la última pregunta se empieza.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>After the visit</source>
        <translation>Después de la visita</translation>
    </message>
    <message>
        <source>Let them rest, and ask again before they stand up or leave.</source>
        <translation>Deje que descanse y vuelva a preguntar antes de que se levante o se vaya.</translation>
    </message>
    <message>
        <source>Click a face, or type its number and press Enter. Any question may be left out.</source>
        <translation>Haga clic en una cara, o escriba su número y pulse Intro. Se puede omitir cualquier pregunta.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>%1. Your clinic warns from %L2.</source>
        <translation>%1. Su clínica avisa a partir de %L2.</translation>
    </message>
</context>
<context>
    <name>limn::ui::ReachChart</name>
    <message>
        <source>Each arm&apos;s reach, seen from above</source>
        <translation>El alcance de cada brazo, visto desde arriba</translation>
    </message>
    <message>
        <source>%1 cm</source>
        <translation>%1 cm</translation>
    </message>
    <message>
        <source>Left arm (dashed)</source>
        <translation>Brazo izquierdo (discontinuo)</translation>
    </message>
    <message>
        <source>Right arm</source>
        <translation>Brazo derecho</translation>
    </message>
</context>
<context>
    <name>limn::ui::ReplayPage</name>
    <message>
        <source>The session, played back</source>
        <translation>La repetición de la sesión</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>← Back</source>
        <translation>← Volver</translation>
    </message>
    <message>
        <source>Patient&apos;s view</source>
        <translation>Vista del paciente</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulación</translation>
    </message>
    <message>
        <source>Reading the recording…</source>
        <translation>Leyendo la grabación…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Trial %1</source>
        <translation>Intento %1</translation>
    </message>
    <message>
        <source>From any side</source>
        <translation>Desde cualquier lado</translation>
    </message>
    <message>
        <source>Hands&apos; paths: dashed orange is left, blue is right. Drag to look around.</source>
        <translation>Recorrido de las manos: naranja discontinuo, la izquierda; azul, la derecha. Arrastre para mirar alrededor.</translation>
    </message>
</context>
<context>
    <name>limn::ui::RosterDialog</name>
    <message>
        <source>Import patients</source>
        <translation>Importar pacientes</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alfabeto</translation>
    </message>
    <message>
        <source>Order of day and month</source>
        <translation>Orden del día y el mes</translation>
    </message>
    <message>
        <source>Order of names</source>
        <translation>Orden de los nombres</translation>
    </message>
    <message>
        <source>Unusual rows</source>
        <translation>Filas inusuales</translation>
    </message>
    <message>
        <source>Patients to import</source>
        <translation>Pacientes que se importarán</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Given name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Family name</source>
        <translation>Apellidos</translation>
    </message>
    <message>
        <source>Born</source>
        <translation>Nacimiento</translation>
    </message>
    <message>
        <source>Affected side</source>
        <translation>Lado afectado</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Europa occidental</translation>
    </message>
    <message>
        <source>Western European, from a Mac</source>
        <translation>Europa occidental, de Mac</translation>
    </message>
    <message>
        <source>Western European, from DOS</source>
        <translation>Europa occidental, de DOS</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Europa central</translation>
    </message>
    <message>
        <source>Central European, ISO</source>
        <translation>Europa central, ISO</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Cirílico</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griego</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Turco</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>Báltico</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebreo</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Árabe</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japonés</translation>
    </message>
    <message>
        <source>Chinese, simplified</source>
        <translation>Chino simplificado</translation>
    </message>
    <message>
        <source>Chinese, traditional</source>
        <translation>Chino tradicional</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Coreano</translation>
    </message>
    <message>
        <source>Day, then month</source>
        <translation>Día y luego mes</translation>
    </message>
    <message>
        <source>Month, then day</source>
        <translation>Mes y luego día</translation>
    </message>
    <message>
        <source>Given name first</source>
        <translation>Primero el nombre</translation>
    </message>
    <message>
        <source>Family name first</source>
        <translation>Primero los apellidos</translation>
    </message>
    <message>
        <source>They are patients</source>
        <translation>Son pacientes</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Omitirlas</translation>
    </message>
    <message>
        <source>What each column holds</source>
        <translation>Qué contiene cada columna</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Nothing has been imported</source>
        <translation>No se ha importado nada</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Leyendo el archivo…</translation>
    </message>
    <message>
        <source>One question first</source>
        <translation>Primero, una pregunta</translation>
    </message>
    <message>
        <source>In a date such as %1, which comes first?</source>
        <translation>En una fecha como %1, ¿qué va primero?</translation>
    </message>
    <message>
        <source>Which alphabet are the names in? The file does not say.</source>
        <translation>¿En qué alfabeto están los nombres? El archivo no lo indica.</translation>
    </message>
    <message>
        <source>Which sheet has the patients? More than one could.</source>
        <translation>¿Qué hoja tiene los pacientes? Podría ser más de una.</translation>
    </message>
    <message>
        <source>Is “%1” a patient? Its row is unlike the others.</source>
        <translation>¿«%1» es un paciente? Su fila no se parece a las demás.</translation>
    </message>
    <message>
        <source>Which column is which? On the left, choose one for the code, and no more than one for anything else. A date of birth is in one column, or in three.</source>
        <translation>¿Qué es cada columna? A la izquierda, elija una para el código y no más de una para cualquier otro dato. La fecha de nacimiento está en una columna o en tres.</translation>
    </message>
    <message>
        <source>%1 (a guess: check the names)</source>
        <translation>%1 (supuesto: revise los nombres)</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Whole name</source>
        <translation>Nombre completo</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Fecha de nacimiento</translation>
    </message>
    <message>
        <source>Day of birth</source>
        <translation>Día de nacimiento</translation>
    </message>
    <message>
        <source>Month of birth</source>
        <translation>Mes de nacimiento</translation>
    </message>
    <message>
        <source>Year of birth</source>
        <translation>Año de nacimiento</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Por ejemplo: %1</translation>
    </message>
    <message>
        <source>Patients in this file: %1</source>
        <translation>Pacientes en este archivo: %1</translation>
    </message>
    <message>
        <source>number %1</source>
        <translation>número %1</translation>
    </message>
    <message>
        <source>Columns: %1</source>
        <translation>Columnas: %1</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Fila %1: %2</translation>
    </message>
    <message>
        <source>Date of birth in row %1: %2 stands for “not known”</source>
        <translation>Fecha de nacimiento de la fila %1: %2 significa «se desconoce»</translation>
    </message>
    <message>
        <source>Affected side in row %1: “%2” is not plainly a side of the body</source>
        <translation>Lado afectado de la fila %1: «%2» no es claramente un lado del cuerpo</translation>
    </message>
    <message>
        <source>Precautions</source>
        <translation>Precauciones</translation>
    </message>
</context>
<context>
    <name>limn::ui::RulePanel</name>
    <message>
        <source>A rule makes the look react to the patient: for example, it can light up the target as a hand comes near.</source>
        <translation>Una regla hace que el aspecto reaccione al paciente: por ejemplo, puede iluminar la diana cuando se acerca una mano.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>Añadir una regla</translation>
    </message>
    <message>
        <source>Fade help</source>
        <translation>Retirar ayuda</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>What sets the rule off.</source>
        <translation>Lo que activa la regla.</translation>
    </message>
    <message>
        <source>For at least</source>
        <translation>Durante al menos</translation>
    </message>
    <message>
        <source>How long that must have been so.</source>
        <translation>Cuánto tiempo debe llevar ocurriendo.</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>At once</source>
        <translation>Enseguida</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>A menos de</translation>
    </message>
    <message>
        <source>How near the hand must be.</source>
        <translation>Lo cerca que debe estar la mano.</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>Beyond</source>
        <translation>A más de</translation>
    </message>
    <message>
        <source>How far the head must be turned away.</source>
        <translation>Cuánto debe apartarse la cabeza.</translation>
    </message>
    <message>
        <source>Change to</source>
        <translation>Cambiar a</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Sin cambio</translation>
    </message>
    <message>
        <source>On</source>
        <translation>En</translation>
    </message>
    <message>
        <source>The target is whatever the patient should take or touch next.</source>
        <translation>La diana es lo que el paciente debe agarrar o tocar a continuación.</translation>
    </message>
    <message>
        <source>The target</source>
        <translation>La diana</translation>
    </message>
    <message>
        <source>Place: %1</source>
        <translation>Lugar: %1</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Something more for the patient to see.</source>
        <translation>Algo más que ve el paciente.</translation>
    </message>
    <message>
        <source>Lasting</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>How long the change is seen.</source>
        <translation>Cuánto tiempo se ve el cambio.</translation>
    </message>
    <message>
        <source>While it is so</source>
        <translation>Mientras ocurra</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>It comes from where the target is.</source>
        <translation>Viene de donde está la diana.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clic</translation>
    </message>
    <message>
        <source>Chime</source>
        <translation>Campanilla</translation>
    </message>
    <message>
        <source>Rising notes</source>
        <translation>Notas ascendentes</translation>
    </message>
    <message>
        <source>Falling notes</source>
        <translation>Notas descendentes</translation>
    </message>
    <message>
        <source>Vibration</source>
        <translation>Vibración</translation>
    </message>
    <message>
        <source>Felt only by a hand that holds a controller.</source>
        <translation>Solo la nota una mano que sujete un mando.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>sonido</translation>
    </message>
    <message>
        <source>%1, %2 s</source>
        <translation>%1, %2 s</translation>
    </message>
    <message>
        <source>A trial starts</source>
        <translation>Empieza un intento</translation>
    </message>
    <message>
        <source>A hand is near</source>
        <translation>Hay una mano cerca</translation>
    </message>
    <message>
        <source>Something is held</source>
        <translation>Se sujeta algo</translation>
    </message>
    <message>
        <source>Success</source>
        <translation>Un acierto</translation>
    </message>
    <message>
        <source>An error</source>
        <translation>Un error</translation>
    </message>
    <message>
        <source>The patient is stuck</source>
        <translation>El paciente se bloquea</translation>
    </message>
    <message>
        <source>They look away</source>
        <translation>Aparta la vista</translation>
    </message>
    <message>
        <source>A hand is out of sight</source>
        <translation>Una mano no se ve</translation>
    </message>
    <message>
        <source>A set or the task ends</source>
        <translation>Acaba una serie o la tarea</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Siempre</translation>
    </message>
    <message>
        <source>All hazards</source>
        <translation>Todos los peligros</translation>
    </message>
    <message>
        <source>All marked targets</source>
        <translation>Todas las dianas marcadas</translation>
    </message>
    <message>
        <source>Nothing more</source>
        <translation>Nada más</translation>
    </message>
    <message>
        <source>An arrow</source>
        <translation>Una flecha</translation>
    </message>
    <message>
        <source>A ghost hand</source>
        <translation>Una mano fantasma</translation>
    </message>
    <message>
        <source>The score</source>
        <translation>El resultado</translation>
    </message>
    <message>
        <source>Help rules</source>
        <translation>Reglas de ayuda</translation>
    </message>
    <message>
        <source>How much of the help goes with each success. Twice as much comes back with a failure.</source>
        <translation>Cuánta ayuda se retira con cada acierto. Con un fallo vuelve el doble.</translation>
    </message>
    <message>
        <source>The style that takes the place of the usual one.</source>
        <translation>El estilo que sustituye al habitual.</translation>
    </message>
    <message>
        <source>Part: %1</source>
        <translation>Parte: %1</translation>
    </message>
</context>
<context>
    <name>limn::ui::SaveTemplateDialog</name>
    <message>
        <source>Save as a template</source>
        <translation>Guardar como plantilla</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>As in “Early reaching”</source>
        <translation>Como «Alcance inicial»</translation>
    </message>
    <message>
        <source>Any patient&apos;s plan can start from it. This patient&apos;s home, fit and own instructions and pictures stay out of it.</source>
        <translation>El plan de cualquier paciente puede partir de ella. No incluye el domicilio, el ajuste ni las instrucciones e imágenes propias de este paciente.</translation>
    </message>
    <message>
        <source>Or replace one of these</source>
        <translation>O sustituir una de estas</translation>
    </message>
    <message>
        <source>The template “%1” is saved.</source>
        <translation>La plantilla «%1» se ha guardado.</translation>
    </message>
    <message>
        <source>The template “%1” is saved. Exercises left out, as they are this patient&apos;s own: %2.</source>
        <translation>La plantilla «%1» se ha guardado. Ejercicios omitidos por ser propios de este paciente: %2.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Replace “%1”?</source>
        <translation>¿Sustituir «%1»?</translation>
    </message>
    <message>
        <source>Plans that were made from it stay as they are.</source>
        <translation>Los planes creados con ella se quedan como están.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Sustituir</translation>
    </message>
</context>
<context>
    <name>limn::ui::ScanDialog</name>
    <message>
        <source>Add a scan of a home</source>
        <translation>Añadir el escaneo de un domicilio</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>The scan could not be added.</source>
        <translation>No se pudo añadir el escaneo.</translation>
    </message>
</context>
<context>
    <name>limn::ui::ScanTab</name>
    <message>
        <source>Click the floor</source>
        <translation>Señalar el suelo</translation>
    </message>
    <message>
        <source>Limn has guessed these. Check that the home stands upright, that its size is likely, and that the table stands on its floor.</source>
        <translation>Limn ha estimado estos valores. Compruebe que el domicilio está derecho, que su tamaño es verosímil y que la mesa se apoya en su suelo.</translation>
    </message>
    <message>
        <source>Up is</source>
        <translation>Arriba es</translation>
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
        <translation>Z, invertido</translation>
    </message>
    <message>
        <source>Y, upside down</source>
        <translation>Y, invertido</translation>
    </message>
    <message>
        <source>X, upside down</source>
        <translation>X, invertido</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>What the numbers in the file stand for.</source>
        <translation>Lo que representan los números del archivo.</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metros</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Centímetros</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Milímetros</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Pies</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Pulgadas</translation>
    </message>
    <message>
        <source>%1 m each</source>
        <translation>%1 m cada una</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Suelo</translation>
    </message>
    <message>
        <source>Its height, from the middle of the scan.</source>
        <translation>Su altura, desde el centro del escaneo.</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>Find the floor</source>
        <translation>Buscar el suelo</translation>
    </message>
    <message>
        <source>About %1 × %2 m, and %3 m high</source>
        <translation>Unos %1 × %2 m, y %3 m de alto</translation>
    </message>
    <message>
        <source>Click a bare piece of the floor.</source>
        <translation>Haga clic en un trozo de suelo despejado.</translation>
    </message>
    <message>
        <source>Look around, to check the scan.</source>
        <translation>Mire alrededor para comprobar el escaneo.</translation>
    </message>
    <message>
        <source>If the home lies on its side or upside down, try another.</source>
        <translation>Si el domicilio está de lado o boca abajo, pruebe con otro.</translation>
    </message>
</context>
<context>
    <name>limn::ui::SceneView</name>
    <message>
        <source>The room</source>
        <translation>La habitación</translation>
    </message>
    <message>
        <source>The arrow keys move the chosen thing, Page Up and Down lift it, the brackets turn it, and plus and minus resize it.</source>
        <translation>Las flechas mueven el objeto elegido, Re Pág y Av Pág lo suben y bajan, los corchetes lo giran, y más y menos cambian su tamaño.</translation>
    </message>
</context>
<context>
    <name>limn::ui::SettingsPage</name>
    <message>
        <source>Paired VR computers</source>
        <translation>Equipos de RV vinculados</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Desvincular</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Registro de auditoría</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Quién</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Qué</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detalle</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>The colours of this window.</source>
        <translation>Los colores de esta ventana.</translation>
    </message>
    <message>
        <source>As the computer&apos;s</source>
        <translation>Como el equipo</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Pause if cut off for</source>
        <translation>Pausar sin conexión tras</translation>
    </message>
    <message>
        <source>If the VR computer hears nothing from this one for so long, it pauses the exercise.</source>
        <translation>Si el equipo de RV no recibe nada de este durante ese tiempo, pone el ejercicio en pausa.</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>VR computers</source>
        <translation>Equipos de RV</translation>
    </message>
    <message>
        <source>A headset on this computer needs no pairing.</source>
        <translation>Un visor conectado a este equipo no necesita vincularse.</translation>
    </message>
    <message>
        <source>Pair with one…</source>
        <translation>Vincular uno…</translation>
    </message>
    <message>
        <source>← Back</source>
        <translation>← Volver</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Configuración</translation>
    </message>
    <message>
        <source>Recent changes, exports and erasures</source>
        <translation>Cambios, exportaciones y borrados recientes</translation>
    </message>
    <message>
        <source>Erased</source>
        <translation>Borrado</translation>
    </message>
    <message>
        <source>Forget “%1”?</source>
        <translation>¿Desvincular «%1»?</translation>
    </message>
    <message>
        <source>It would have to be paired again before it could be used.</source>
        <translation>Habría que volver a vincularlo antes de poder usarlo.</translation>
    </message>
    <message>
        <source>“%1” is paired, and chosen for the next visit.</source>
        <translation>«%1» está vinculado y elegido para la próxima visita.</translation>
    </message>
    <message>
        <source>“%1” is on this computer, so it needs no pairing. It is chosen for the next visit.</source>
        <translation>«%1» está en este equipo, así que no necesita vincularse. Queda elegido para la próxima visita.</translation>
    </message>
</context>
<context>
    <name>limn::ui::SidesPicture</name>
    <message>
        <source>Success on each side</source>
        <translation>Aciertos en cada lado</translation>
    </message>
    <message>
        <source>Success on each side, seen from above</source>
        <translation>Aciertos en cada lado, vistos desde arriba</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Ahead</source>
        <translation>Al frente</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
</context>
<context>
    <name>limn::ui::StationLink</name>
    <message>
        <source>Help the patient take the headset off. %1</source>
        <translation>Ayude al paciente a quitarse el visor. %1</translation>
    </message>
    <message>
        <source>Help the patient take the headset off: the VR computer is not answering. If the exercise still runs there, it pauses by itself, and Limn stops it when it can.</source>
        <translation>Ayude al paciente a quitarse el visor: el equipo de RV no responde. Si el ejercicio sigue en marcha allí, se pone en pausa solo, y Limn lo detendrá cuando pueda.</translation>
    </message>
</context>
<context>
    <name>limn::ui::StrategiesView</name>
    <message>
        <source>Differences between looks</source>
        <translation>Diferencias entre aspectos</translation>
    </message>
    <message>
        <source>Outcomes by look</source>
        <translation>Resultados por aspecto</translation>
    </message>
</context>
<context>
    <name>limn::ui::StrategyButtons</name>
    <message>
        <source>Adjusted: you have chosen a style for each part.</source>
        <translation>Modificado: ha elegido un estilo para cada parte.</translation>
    </message>
</context>
<context>
    <name>limn::ui::SummaryView</name>
    <message>
        <source>The patient felt unwell in this visit, %1 into “%2”.</source>
        <translation>El paciente se encontró mal en esta visita, a los %1 de «%2».</translation>
    </message>
    <message>
        <source>“%1” is struck out, and counts nowhere. Reason: %2</source>
        <translation>La sesión «%1» está anulada y no cuenta en ningún sitio. Motivo: %2</translation>
    </message>
    <message>
        <source>Sickness before: %1 of %2</source>
        <translation>Mareo antes: %1 de %2</translation>
    </message>
    <message>
        <source>Sickness after: %1 of %2</source>
        <translation>Mareo después: %1 de %2</translation>
    </message>
    <message>
        <source>Pain before: %1 of %2</source>
        <translation>Dolor antes: %1 de %2</translation>
    </message>
    <message>
        <source>Pain after: %1 of %2</source>
        <translation>Dolor después: %1 de %2</translation>
    </message>
    <message>
        <source>Fatigue before: %1 of %2</source>
        <translation>Fatiga antes: %1 de %2</translation>
    </message>
    <message>
        <source>Fatigue after: %1 of %2</source>
        <translation>Fatiga después: %1 de %2</translation>
    </message>
    <message>
        <source>The clinic warns at %1 and above.</source>
        <translation>La clínica avisa a partir de %1.</translation>
    </message>
    <message>
        <source>How they felt</source>
        <translation>Cómo se sintió</translation>
    </message>
    <message>
        <source>Unwell</source>
        <translation>Malestar</translation>
    </message>
    <message>
        <source>During this visit</source>
        <translation>Durante esta visita</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>▲ At the clinic&apos;s warning level</source>
        <translation>▲ En el umbral de aviso de la clínica</translation>
    </message>
    <message>
        <source>No warning</source>
        <translation>Sin aviso</translation>
    </message>
    <message>
        <source>Below the clinic&apos;s warning levels</source>
        <translation>Por debajo de los umbrales de aviso de la clínica</translation>
    </message>
    <message>
        <source>They were not asked</source>
        <translation>No se le preguntó</translation>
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
        <translation>Mano</translation>
    </message>
    <message>
        <source>Only this hand can take or touch things.</source>
        <translation>Solo esta mano puede agarrar o tocar las cosas.</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Ambas</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Intentos</translation>
    </message>
    <message>
        <source>The exercise ends after this many.</source>
        <translation>El ejercicio termina tras este número.</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Límite de tiempo</translation>
    </message>
    <message>
        <source>No trial starts after this long.</source>
        <translation>Pasado este tiempo no empieza ningún intento.</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Time for a trial</source>
        <translation>Tiempo por intento</translation>
    </message>
    <message>
        <source>A trial that takes longer counts as timed out.</source>
        <translation>Un intento que dure más cuenta como fuera de tiempo.</translation>
    </message>
    <message>
        <source>Rest after a trial</source>
        <translation>Descanso tras intento</translation>
    </message>
    <message>
        <source>The pause before the next trial.</source>
        <translation>La pausa antes del siguiente intento.</translation>
    </message>
    <message>
        <source>Trials in a set</source>
        <translation>Intentos por serie</translation>
    </message>
    <message>
        <source>A longer rest follows each set.</source>
        <translation>Tras cada serie hay un descanso más largo.</translation>
    </message>
    <message>
        <source>No sets</source>
        <translation>Sin series</translation>
    </message>
    <message>
        <source>Rest after a set</source>
        <translation>Descanso tras serie</translation>
    </message>
    <message>
        <source>The patient sees it count down.</source>
        <translation>El paciente ve la cuenta atrás.</translation>
    </message>
    <message>
        <source>Countdown</source>
        <translation>Cuenta atrás</translation>
    </message>
    <message>
        <source>How long the instructions are shown before the first trial.</source>
        <translation>Cuánto tiempo se muestran las instrucciones antes del primer intento.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Instructions</source>
        <translation>Instrucciones</translation>
    </message>
    <message>
        <source>What the patient reads in the headset, in any Latin, Greek or Cyrillic language.</source>
        <translation>Lo que lee el paciente en el visor, en cualquier idioma de alfabeto latino, griego o cirílico.</translation>
    </message>
    <message>
        <source>The usual ones</source>
        <translation>Las habituales</translation>
    </message>
    <message>
        <source>Shuffle number</source>
        <translation>Número de mezcla</translation>
    </message>
    <message>
        <source>The same number brings the same targets, one after another. Change it to shuffle them.</source>
        <translation>El mismo número da las mismas dianas, una tras otra. Cámbielo para mezclarlas.</translation>
    </message>
</context>
<context>
    <name>limn::ui::UseTemplateDialog</name>
    <message>
        <source>Use a template</source>
        <translation>Usar una plantilla</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Plantillas</translation>
    </message>
    <message>
        <source>What it would be for this patient</source>
        <translation>Cómo quedaría para este paciente</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Eliminar…</translation>
    </message>
    <message>
        <source>It takes the place of this patient&apos;s plan. Undo brings that back.</source>
        <translation>Sustituye al plan de este paciente. Deshacer lo recupera.</translation>
    </message>
    <message>
        <source>Use it</source>
        <translation>Usarla</translation>
    </message>
    <message>
        <source>There are no templates yet. Save a plan as one first.</source>
        <translation>Aún no hay plantillas. Guarde primero un plan como plantilla.</translation>
    </message>
    <message>
        <source>Delete “%1”?</source>
        <translation>¿Eliminar «%1»?</translation>
    </message>
    <message>
        <source>Plans that were made from it stay as they are.</source>
        <translation>Los planes creados con ella se quedan como están.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
</context>
<context>
    <name>limn::ui::ViewpointButtons</name>
    <message>
        <source>Move the patient to</source>
        <translation>Trasladar al paciente a</translation>
    </message>
    <message>
        <source>The view fades out, and comes back at “%1”.</source>
        <translation>La vista se desvanece y vuelve en «%1».</translation>
    </message>
</context>
<context>
    <name>limn::ui::ViewpointsTab</name>
    <message>
        <source>Viewpoints</source>
        <translation>Puntos de vista</translation>
    </message>
    <message>
        <source>Click what they face</source>
        <translation>Señalar adónde mira</translation>
    </message>
    <message>
        <source>Start here</source>
        <translation>Empezar aquí</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Add another</source>
        <translation>Añadir otro</translation>
    </message>
    <message>
        <source>Viewpoint</source>
        <translation>Punto de vista</translation>
    </message>
    <message>
        <source>In a session, you can move the patient between these viewpoints. The exercise comes along.</source>
        <translation>En una sesión puede trasladar al paciente entre estos puntos de vista. El ejercicio lo acompaña.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>As it appears on its button in a session.</source>
        <translation>Tal como aparece en su botón durante una sesión.</translation>
    </message>
    <message>
        <source>Facing</source>
        <translation>Orientación</translation>
    </message>
    <message>
        <source>A larger angle turns the patient to the left.</source>
        <translation>Un ángulo mayor gira al paciente a la izquierda.</translation>
    </message>
    <message>
        <source>Position, in cm</source>
        <translation>Posición, en cm</translation>
    </message>
    <message>
        <source>The floor under the patient&apos;s head, from the middle of the scan.</source>
        <translation>El suelo bajo la cabeza del paciente, desde el centro del escaneo.</translation>
    </message>
    <message>
        <source>%1  ·  begins a session</source>
        <translation>%1  ·  inicio de la sesión</translation>
    </message>
    <message>
        <source>Click what the patient faces at “%1”.</source>
        <translation>Haga clic en lo que mira el paciente en «%1».</translation>
    </message>
    <message>
        <source>Click the floor to put “%1” there.</source>
        <translation>Haga clic en el suelo para poner ahí «%1».</translation>
    </message>
</context>
<context>
    <name>limn::ui::VisitList</name>
    <message>
        <source>Visits</source>
        <translation>Visitas</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Visita</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Ejercicio</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>Struck out</source>
        <translation>Anulada</translation>
    </message>
    <message>
        <source>Felt unwell</source>
        <translation>Se encontró mal</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulación</translation>
    </message>
    <message>
        <source>Whole visit</source>
        <translation>Toda la visita</translation>
    </message>
</context>
<context>
    <name>limn::ui::WaitingDialog</name>
    <message>
        <source>Check the headset</source>
        <translation>Comprobar el visor</translation>
    </message>
    <message>
        <source>Recentre</source>
        <translation>Recentrar</translation>
    </message>
    <message>
        <source>Puts the table in front of wherever the patient now faces.</source>
        <translation>Pone la mesa delante de donde mira ahora el paciente.</translation>
    </message>
    <message>
        <source>Start session</source>
        <translation>Iniciar visita</translation>
    </message>
    <message>
        <source>Looking for the headset…</source>
        <translation>Buscando el visor…</translation>
    </message>
    <message>
        <source>Simulated: nobody wears a headset</source>
        <translation>Simulación: nadie lleva visor</translation>
    </message>
    <message>
        <source>%1 is ready.</source>
        <translation>%1 está listo.</translation>
    </message>
    <message>
        <source>No eye tracker</source>
        <translation>Sin seguimiento ocular</translation>
    </message>
    <message>
        <source>Eyes tracked</source>
        <translation>Ojos detectados</translation>
    </message>
    <message>
        <source>Eyes not found</source>
        <translation>Ojos no detectados</translation>
    </message>
    <message>
        <source>The patient&apos;s view appears here.</source>
        <translation>Aquí aparece la vista del paciente.</translation>
    </message>
</context>
<context>
    <name>limn::ui::WarningsCard</name>
    <message>
        <source>Warn before and after a visit</source>
        <translation>Avisar antes y después de una visita</translation>
    </message>
    <message>
        <source>Sickness from</source>
        <translation>Mareo desde</translation>
    </message>
    <message>
        <source>Pain from</source>
        <translation>Dolor desde</translation>
    </message>
    <message>
        <source>Fatigue from</source>
        <translation>Fatiga desde</translation>
    </message>
    <message>
        <source>Limn warns if the patient gives this rating, or a higher one.</source>
        <translation>Limn avisa si el paciente da esta valoración o una mayor.</translation>
    </message>
    <message>
        <source>of %L1</source>
        <translation>de %L1</translation>
    </message>
</context>
<context>
    <name>messages</name>
    <message>
        <source>&quot;%1&quot; in the ZIP is damaged or cut off</source>
        <translation>«%1», en el ZIP, está dañado o incompleto</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the ZIP would be unpacked outside its folder</source>
        <translation>«%1», en el ZIP, se extraería fuera de su carpeta</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is another patient&apos;s home</source>
        <translation>«%1» es el domicilio de otro paciente</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is compared with itself</source>
        <translation>«%1» se compara consigo mismo</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing from the model&apos;s folder</source>
        <translation>falta «%1» en la carpeta del modelo</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a colour</source>
        <translation>«%1» no es un color</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a colour such as &quot;#e69f00&quot;</source>
        <translation>«%1» no es un color como «#e69f00»</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 1950-03-28</source>
        <translation>«%1» no es una fecha como 1950-03-28</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address such as 127.0.0.1:7420</source>
        <translation>«%1» no es una dirección como 127.0.0.1:7420</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the name of an encoding, such as windows-1251</source>
        <translation>«%1» no es el nombre de una codificación, como windows-1251</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is outside the model&apos;s folder; put it beside the model</source>
        <translation>«%1» está fuera de la carpeta del modelo; póngalo junto al modelo</translation>
    </message>
    <message>
        <source>%1 The cause: %2.</source>
        <translation>%1 Causa: %2.</translation>
    </message>
    <message>
        <source>%1 exports of their records, wherever that was saved</source>
        <translation>%1 exportaciones de sus datos, dondequiera que se guardaran</translation>
    </message>
    <message>
        <source>%1 files of recordings are missing or damaged</source>
        <translation>faltan o están dañados %1 archivos de grabaciones</translation>
    </message>
    <message>
        <source>%1 has not come yet</source>
        <translation>%1 es una fecha futura</translation>
    </message>
    <message>
        <source>%1 is damaged; delete it, and pair each studio again</source>
        <translation>%1 está dañado; elimínelo y vuelva a vincular cada equipo</translation>
    </message>
    <message>
        <source>%1 is damaged; import its original again</source>
        <translation>%1 está dañado; vuelva a importar el original</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB</source>
        <translation>%1 supera el límite de %2 MiB</translation>
    </message>
    <message>
        <source>%1 is missing; install the package sweethome3d-furniture</source>
        <translation>falta %1; instale el paquete sweethome3d-furniture</translation>
    </message>
    <message>
        <source>%1 is not a journal that this Limn can read</source>
        <translation>%1 no es una grabación que esta versión de Limn pueda leer</translation>
    </message>
    <message>
        <source>%1 is not a whole number</source>
        <translation>%1 no es un número entero</translation>
    </message>
    <message>
        <source>%1 is not one of its choices</source>
        <translation>%1 no es una de las opciones</translation>
    </message>
    <message>
        <source>%1 is outside the range %2 to %3</source>
        <translation>%1 está fuera del intervalo de %2 a %3</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 más</translation>
    </message>
    <message>
        <source>%1 points were left out for %2</source>
        <translation>se omitieron %1 puntos por %2</translation>
    </message>
    <message>
        <source>%1: %2 is outside the range %3 to %4</source>
        <translation>%1: %2 está fuera del intervalo de %3 a %4</translation>
    </message>
    <message>
        <source>%1; check that the scan is finished, and export it again</source>
        <translation>%1; compruebe que el escaneo está terminado y vuelva a exportarlo</translation>
    </message>
    <message>
        <source>1 export of their records, wherever that was saved</source>
        <translation>1 exportación de sus datos, dondequiera que se guardara</translation>
    </message>
    <message>
        <source>1 point was left out for %1</source>
        <translation>se omitió 1 punto por %1</translation>
    </message>
    <message>
        <source>Limn cannot read USDZ or other USD files; export it as GLB, OBJ or FBX instead</source>
        <translation>Limn no puede leer USDZ ni otros archivos USD; expórtelo como GLB, OBJ o FBX</translation>
    </message>
    <message>
        <source>Limn cannot read this kind of %1 (%2); save it as JPEG</source>
        <translation>Limn no puede leer este tipo de %1 (%2); guárdelo como JPEG</translation>
    </message>
    <message>
        <source>Limn cannot read this kind of TIFF (%1); save it as PNG or JPEG</source>
        <translation>Limn no puede leer este tipo de TIFF (%1); guárdelo como PNG o JPEG</translation>
    </message>
    <message>
        <source>Limn cannot unpack &quot;%1&quot; (%2); unpack the ZIP yourself, and open the file inside</source>
        <translation>Limn no puede extraer «%1» (%2); descomprima usted el ZIP y abra el archivo que contiene</translation>
    </message>
    <message>
        <source>Limn cannot unpack %1 archives; unpack it yourself, and open the file inside</source>
        <translation>Limn no puede descomprimir archivos %1; descomprímalo usted y abra el archivo que contiene</translation>
    </message>
    <message>
        <source>Limn is looking for the headset.</source>
        <translation>Limn está buscando el visor.</translation>
    </message>
    <message>
        <source>Limn reads .gltf, .glb, .dae, .ply, .obj, .fbx and .stl models, and ZIPs of them</source>
        <translation>Limn lee modelos .gltf, .glb, .dae, .ply, .obj, .fbx y .stl, también dentro de un ZIP</translation>
    </message>
    <message>
        <source>Limn tries again when it is next used</source>
        <translation>Limn lo intentará de nuevo la próxima vez que se use</translation>
    </message>
    <message>
        <source>Limn was closed from the headset&apos;s menu. Resume, or start a session, to open it again.</source>
        <translation>Limn se cerró desde el menú del visor. Reanude o inicie una sesión para volver a abrirlo.</translation>
    </message>
    <message>
        <source>No headset is connected. Plug it in and switch it on.</source>
        <translation>No hay ningún visor conectado. Conéctelo y enciéndalo.</translation>
    </message>
    <message>
        <source>Not a real person. Use this patient to try things out.</source>
        <translation>No es una persona real. Use este paciente para hacer pruebas.</translation>
    </message>
    <message>
        <source>The VR computer lost touch with this one. Resume when you are ready.</source>
        <translation>El equipo de RV perdió el contacto con este. Reanude cuando quiera.</translation>
    </message>
    <message>
        <source>The connection to the headset was lost. Limn is connecting again.</source>
        <translation>Se perdió la conexión con el visor. Limn está volviendo a conectar.</translation>
    </message>
    <message>
        <source>The graphics card stopped responding. Limn is starting it again.</source>
        <translation>La tarjeta gráfica dejó de responder. Limn la está reiniciando.</translation>
    </message>
    <message>
        <source>The headset cannot tell where it is. Check that the room is lit and that nothing covers it.</source>
        <translation>El visor no sabe dónde está. Compruebe que la sala está iluminada y que nada lo tapa.</translation>
    </message>
    <message>
        <source>The headset could not be used. Limn is trying again.</source>
        <translation>No se pudo usar el visor. Limn lo está intentando de nuevo.</translation>
    </message>
    <message>
        <source>The headset is not being worn, or is asleep.</source>
        <translation>El visor no está puesto o está en reposo.</translation>
    </message>
    <message>
        <source>The headset&apos;s own menu is open. Close it to go on.</source>
        <translation>El menú del visor está abierto. Ciérrelo para continuar.</translation>
    </message>
    <message>
        <source>The headset&apos;s software has stopped answering. If this lasts, take the headset off the patient and restart the VR computer.</source>
        <translation>El software del visor ha dejado de responder. Si sigue así, quite el visor al paciente y reinicie el equipo de RV.</translation>
    </message>
    <message>
        <source>The headset&apos;s software is not ready. If it is not just starting, restart it. The cause: xrGetSystem failed with %1.</source>
        <translation>El software del visor no está listo. Si no se está iniciando, reinícielo. Causa: xrGetSystem falló con %1.</translation>
    </message>
    <message>
        <source>The headset&apos;s software is not running. Start it (SteamVR, WiVRn or Monado) on the VR computer.</source>
        <translation>El software del visor no está en marcha. Inícielo (SteamVR, WiVRn o Monado) en el equipo de RV.</translation>
    </message>
    <message>
        <source>The patient feels unwell. Help them to take the headset off.</source>
        <translation>El paciente se encuentra mal. Ayúdele a quitarse el visor.</translation>
    </message>
    <message>
        <source>The headset&apos;s software was not found. With WiVRn, connect the headset. Otherwise install SteamVR or Monado, and choose it for OpenXR.</source>
        <translation>No se encontró el software del visor. Con WiVRn, conecte el visor. Si no, instale SteamVR o Monado y elíjalo para OpenXR.</translation>
    </message>
    <message>
        <source>You have paused the exercise.</source>
        <translation>Ha puesto el ejercicio en pausa.</translation>
    </message>
    <message>
        <source>a backdrop far around the room was left out</source>
        <translation>se omitió un fondo lejano que rodeaba la habitación</translation>
    </message>
    <message>
        <source>a comparison has from 2 to %1 looks</source>
        <translation>una comparación tiene de 2 a %1 aspectos</translation>
    </message>
    <message>
        <source>a comparison&apos;s blocks have at most %1 trials</source>
        <translation>los bloques de una comparación tienen como máximo %1 intentos</translation>
    </message>
    <message>
        <source>a comparison&apos;s blocks need at least one trial</source>
        <translation>los bloques de una comparación necesitan al menos un intento</translation>
    </message>
    <message>
        <source>a correction needs a reason</source>
        <translation>una corrección necesita un motivo</translation>
    </message>
    <message>
        <source>a date of birth needs either one column, or one each for day, month and year</source>
        <translation>la fecha de nacimiento necesita una sola columna, o una para el día, otra para el mes y otra para el año</translation>
    </message>
    <message>
        <source>a file could not be read</source>
        <translation>no se pudo leer un archivo</translation>
    </message>
    <message>
        <source>a folder is in the way of %1</source>
        <translation>hay una carpeta en el lugar de %1</translation>
    </message>
    <message>
        <source>a goal needs some words</source>
        <translation>un objetivo necesita un texto</translation>
    </message>
    <message>
        <source>a later command overtook this change of look</source>
        <translation>una orden posterior se adelantó a este cambio de aspecto</translation>
    </message>
    <message>
        <source>a pairing code has twelve letters and digits, as in 7K2M-9QXD-4TRB</source>
        <translation>un código de vinculación tiene doce letras y cifras, como 7K2M-9QXD-4TRB</translation>
    </message>
    <message>
        <source>a part of session %1&apos;s recording is missing or damaged (%2); restore a backup</source>
        <translation>un fragmento de la grabación de la sesión %1 falta o está dañado (%2); restaure una copia de seguridad</translation>
    </message>
    <message>
        <source>a part of the scan can no longer be read (%1)</source>
        <translation>un fragmento del escaneo ya no se puede leer (%1)</translation>
    </message>
    <message>
        <source>a part of the scan is missing (%1); import its original again</source>
        <translation>falta un fragmento del escaneo (%1); vuelva a importar el original</translation>
    </message>
    <message>
        <source>a part of the workbook unpacks to more than the limit of %1 MiB</source>
        <translation>un fragmento del libro supera, descomprimido, el límite de %1 MiB</translation>
    </message>
    <message>
        <source>a passphrase needs at least %1 characters; several words are best</source>
        <translation>una frase de contraseña necesita al menos %1 caracteres; lo mejor son varias palabras</translation>
    </message>
    <message>
        <source>a path needs two or more targets, and must be from 0.1 to %1 m long</source>
        <translation>un camino necesita dos o más dianas y debe medir de 0,1 a %1 m</translation>
    </message>
    <message>
        <source>a patient needs a code</source>
        <translation>un paciente necesita un código</translation>
    </message>
    <message>
        <source>a record in the database is damaged</source>
        <translation>un registro de la base de datos está dañado</translation>
    </message>
    <message>
        <source>a scan of a home has been erased since, and cannot be brought back</source>
        <translation>desde entonces se borró el escaneo de un domicilio, y no se puede recuperar</translation>
    </message>
    <message>
        <source>a scan of a home that they used, which is also in %1</source>
        <translation>el escaneo de un domicilio que usó, que también está en %1</translation>
    </message>
    <message>
        <source>a scan that is in no exercise, and may be of their home. It goes once Limn has been closed and opened again</source>
        <translation>un escaneo que no está en ningún ejercicio y que puede ser de su domicilio. Desaparecerá al cerrar Limn y volver a abrirlo</translation>
    </message>
    <message>
        <source>a scene has from 1 to %1 parts, and this one has %2</source>
        <translation>una escena tiene de 1 a %1 partes, y esta tiene %2</translation>
    </message>
    <message>
        <source>a scene has from 1 to %1 objects, and this one has %2</source>
        <translation>una escena tiene de 1 a %1 objetos, y esta tiene %2</translation>
    </message>
    <message>
        <source>a score is a number from -%1 to %2</source>
        <translation>una puntuación es un número de -%1 a %2</translation>
    </message>
    <message>
        <source>a score needs the name of its test</source>
        <translation>una puntuación necesita el nombre de su prueba</translation>
    </message>
    <message>
        <source>a search has at most %1 targets and distractors</source>
        <translation>una búsqueda tiene como máximo %1 dianas y distractores</translation>
    </message>
    <message>
        <source>a session can tile at most %1 pictures</source>
        <translation>una sesión puede usar como máximo %1 imágenes en mosaico</translation>
    </message>
    <message>
        <source>a session of theirs is still running; stop it first</source>
        <translation>una sesión suya sigue en curso; deténgala primero</translation>
    </message>
    <message>
        <source>a session&apos;s duration cannot be negative</source>
        <translation>la duración de una sesión no puede ser negativa</translation>
    </message>
    <message>
        <source>a spreadsheet has rounded the code to %1; format its column as text</source>
        <translation>una hoja de cálculo ha redondeado el código a %1; dé formato de texto a su columna</translation>
    </message>
    <message>
        <source>another computer must be paired first, in Settings</source>
        <translation>otro equipo debe vincularse primero, en Configuración</translation>
    </message>
    <message>
        <source>a look has at most %1 rules</source>
        <translation>un aspecto tiene como máximo %1 reglas</translation>
    </message>
    <message>
        <source>a template needs a name</source>
        <translation>una plantilla necesita un nombre</translation>
    </message>
    <message>
        <source>a texture is left out: %1</source>
        <translation>se omite una textura: %1</translation>
    </message>
    <message>
        <source>all of its triangles lie on one point</source>
        <translation>todos sus triángulos están en un mismo punto</translation>
    </message>
    <message>
        <source>another program is writing to the database; try again</source>
        <translation>otro programa está escribiendo en la base de datos; inténtelo de nuevo</translation>
    </message>
    <message>
        <source>another VR computer is already called &quot;%1&quot;</source>
        <translation>ya hay otro equipo de RV llamado «%1»</translation>
    </message>
    <message>
        <source>backup failed</source>
        <translation>copia de seguridad fallida</translation>
    </message>
    <message>
        <source>backup made</source>
        <translation>copia de seguridad creada</translation>
    </message>
    <message>
        <source>backup restored</source>
        <translation>copia de seguridad restaurada</translation>
    </message>
    <message>
        <source>being nearly transparent</source>
        <translation>su casi total transparencia</translation>
    </message>
    <message>
        <source>both ends are on the same point; measure again</source>
        <translation>ambos extremos están en el mismo punto; vuelva a medir</translation>
    </message>
    <message>
        <source>cannot lock %1: %2</source>
        <translation>no se puede bloquear %1: %2</translation>
    </message>
    <message>
        <source>cannot make the folder %1: %2</source>
        <translation>no se puede crear la carpeta %1: %2</translation>
    </message>
    <message>
        <source>cannot open the database %1</source>
        <translation>no se puede abrir la base de datos %1</translation>
    </message>
    <message>
        <source>cannot read %1</source>
        <translation>no se puede leer %1</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>no se puede leer %1: %2</translation>
    </message>
    <message>
        <source>cannot read it: %1</source>
        <translation>no se puede leer: %1</translation>
    </message>
    <message>
        <source>cannot start %1: %2</source>
        <translation>no se puede iniciar %1: %2</translation>
    </message>
    <message>
        <source>cannot start the journal %1: %2</source>
        <translation>no se puede iniciar la grabación %1: %2</translation>
    </message>
    <message>
        <source>cannot unpack &quot;%1&quot;: %2</source>
        <translation>no se puede extraer «%1»: %2</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>no se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>cannot write the journal %1: %2</source>
        <translation>no se puede escribir la grabación %1: %2</translation>
    </message>
    <message>
        <source>every part needs a name</source>
        <translation>cada parte necesita un nombre</translation>
    </message>
    <message>
        <source>every object needs a name</source>
        <translation>cada objeto necesita un nombre</translation>
    </message>
    <message>
        <source>every place needs a name</source>
        <translation>cada lugar necesita un nombre</translation>
    </message>
    <message>
        <source>every viewpoint needs a name</source>
        <translation>cada punto de vista necesita un nombre</translation>
    </message>
    <message>
        <source>exercise deleted: %1</source>
        <translation>ejercicio eliminado: %1</translation>
    </message>
    <message>
        <source>exercise reassigned: %1</source>
        <translation>ejercicio reasignado: %1</translation>
    </message>
    <message>
        <source>exercise saved: %1</source>
        <translation>ejercicio guardado: %1</translation>
    </message>
    <message>
        <source>exported</source>
        <translation>exportación</translation>
    </message>
    <message>
        <source>family name</source>
        <translation>apellidos</translation>
    </message>
    <message>
        <source>felt unwell</source>
        <translation>se encontró mal</translation>
    </message>
    <message>
        <source>fit changed</source>
        <translation>ajuste modificado</translation>
    </message>
    <message>
        <source>given name</source>
        <translation>nombre</translation>
    </message>
    <message>
        <source>goal removed</source>
        <translation>objetivo quitado</translation>
    </message>
    <message>
        <source>goal saved</source>
        <translation>objetivo guardado</translation>
    </message>
    <message>
        <source>having no valid position</source>
        <translation>no tener una posición válida</translation>
    </message>
    <message>
        <source>home given</source>
        <translation>domicilio asignado</translation>
    </message>
    <message>
        <source>it belongs to another program</source>
        <translation>pertenece a otro programa</translation>
    </message>
    <message>
        <source>it belongs to another user of this computer</source>
        <translation>pertenece a otro usuario de este equipo</translation>
    </message>
    <message>
        <source>it can have at most %1 places</source>
        <translation>puede tener como máximo %1 lugares</translation>
    </message>
    <message>
        <source>it changed while it was being read</source>
        <translation>cambió mientras se leía</translation>
    </message>
    <message>
        <source>it could not be read to its end; copy it to this computer and try again</source>
        <translation>no se pudo leer hasta el final; cópielo a este equipo e inténtelo de nuevo</translation>
    </message>
    <message>
        <source>it does not hold what a %1 file should; export the scan again</source>
        <translation>no contiene lo que debería un archivo %1; vuelva a exportar el escaneo</translation>
    </message>
    <message>
        <source>it gave no reason</source>
        <translation>no dio ningún motivo</translation>
    </message>
    <message>
        <source>it has ZIPs within ZIPs past the limit of %1</source>
        <translation>tiene archivos ZIP anidados por encima del límite de %1</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 million points; export it with fewer</source>
        <translation>supera el límite de %1 millones de puntos; expórtelo con menos</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 rows</source>
        <translation>supera el límite de %1 filas</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 sheets</source>
        <translation>supera el límite de %1 hojas</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 triangles</source>
        <translation>supera el límite de %1 triángulos</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 vertices</source>
        <translation>supera el límite de %1 vértices</translation>
    </message>
    <message>
        <source>it has no colour, so it is shaded by depth</source>
        <translation>no tiene color, así que se sombrea según la profundidad</translation>
    </message>
    <message>
        <source>it has no model</source>
        <translation>no tiene modelo</translation>
    </message>
    <message>
        <source>it has no points</source>
        <translation>no tiene puntos</translation>
    </message>
    <message>
        <source>it has no sheet &quot;%1&quot; with anything in it</source>
        <translation>no tiene ninguna hoja «%1» con contenido</translation>
    </message>
    <message>
        <source>it holds no triangles to draw</source>
        <translation>no contiene triángulos que dibujar</translation>
    </message>
    <message>
        <source>it is %1x%2 pixels, and the limit is %3 million in all</source>
        <translation>mide %1x%2 píxeles, y el límite es de %3 millones en total</translation>
    </message>
    <message>
        <source>it is a %1 picture, which Limn cannot read; export it as PNG or JPEG instead</source>
        <translation>es una imagen %1, que Limn no puede leer; expórtela como PNG o JPEG</translation>
    </message>
    <message>
        <source>it is a ZIP archive; unpack it, and choose the scan inside</source>
        <translation>es un archivo ZIP; descomprímalo y elija el escaneo que contiene</translation>
    </message>
    <message>
        <source>it is a document, not a workbook; save the roster as ods or CSV</source>
        <translation>es un documento, no un libro de cálculo; guarde la lista de pacientes como ods o CSV</translation>
    </message>
    <message>
        <source>it is a document, not a workbook; save the roster as xlsx or CSV</source>
        <translation>es un documento, no un libro de cálculo; guarde la lista de pacientes como xlsx o CSV</translation>
    </message>
    <message>
        <source>it is a file, and this format is a folder</source>
        <translation>es un archivo, y este formato es una carpeta</translation>
    </message>
    <message>
        <source>it is a folder, and this format is one file</source>
        <translation>es una carpeta, y este formato es un solo archivo</translation>
    </message>
    <message>
        <source>it is a web page or XML; open it in a spreadsheet program and save it as xlsx</source>
        <translation>es una página web o XML; ábralo en una hoja de cálculo y guárdelo como xlsx</translation>
    </message>
    <message>
        <source>it is an archive, not a workbook; unpack it, or save the roster as xlsx or CSV</source>
        <translation>es un archivo comprimido, no un libro de cálculo; descomprímalo o guarde la lista de pacientes como xlsx o CSV</translation>
    </message>
    <message>
        <source>it is damaged, or was made by a newer Limn</source>
        <translation>el archivo está dañado o lo creó una versión más reciente de Limn</translation>
    </message>
    <message>
        <source>it is damaged: %1</source>
        <translation>el archivo está dañado: %1</translation>
    </message>
    <message>
        <source>it is damaged: a position is not a usable number</source>
        <translation>el archivo está dañado: una posición no es un número válido</translation>
    </message>
    <message>
        <source>it is damaged; restore a backup</source>
        <translation>el archivo está dañado; restaure una copia de seguridad</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MiB</source>
        <translation>supera el límite de %1 MiB</translation>
    </message>
    <message>
        <source>it is not UTF-8 or UTF-16 text; save it as UTF-8</source>
        <translation>no es texto UTF-8 ni UTF-16; guárdelo como UTF-8</translation>
    </message>
    <message>
        <source>it is not UTF-8 text</source>
        <translation>no es texto UTF-8</translation>
    </message>
    <message>
        <source>it is not a PNG, JPEG, WebP, TIFF, HEIC, AVIF, GIF, BMP or TGA picture</source>
        <translation>no es una imagen PNG, JPEG, WebP, TIFF, HEIC, AVIF, GIF, BMP ni TGA</translation>
    </message>
    <message>
        <source>it is not a block of records that this Limn can read</source>
        <translation>no es un bloque de registros que esta versión de Limn pueda leer</translation>
    </message>
    <message>
        <source>it is not a scan that Limn reads; export it as PLY, E57, LAS, LAZ, SPZ, PCD, PTS, PTX or XYZ</source>
        <translation>no es un escaneo que Limn pueda leer; expórtelo como PLY, E57, LAS, LAZ, SPZ, PCD, PTS, PTX o XYZ</translation>
    </message>
    <message>
        <source>it is not a valid %1 file: %2</source>
        <translation>no es un archivo válido de tipo %1: %2</translation>
    </message>
    <message>
        <source>it is not an imported scan</source>
        <translation>no es un escaneo importado</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>no es un archivo normal</translation>
    </message>
    <message>
        <source>it is the clinic&apos;s database</source>
        <translation>es la base de datos de la clínica</translation>
    </message>
    <message>
        <source>it must have from 1 to %1 viewpoints</source>
        <translation>debe tener de 1 a %1 puntos de vista</translation>
    </message>
    <message>
        <source>it must name a picture</source>
        <translation>debe indicar una imagen</translation>
    </message>
    <message>
        <source>it names a file outside itself</source>
        <translation>hace referencia a un archivo externo</translation>
    </message>
    <message>
        <source>it needs a name</source>
        <translation>hace falta un nombre</translation>
    </message>
    <message>
        <source>it was cancelled</source>
        <translation>se canceló</translation>
    </message>
    <message>
        <source>it was made by a newer Limn; update this one</source>
        <translation>el archivo lo creó una versión más reciente de Limn; actualice esta</translation>
    </message>
    <message>
        <source>it was saved by a newer Limn (format %1; this one reads up to %2)</source>
        <translation>el archivo lo guardó una versión más reciente de Limn (formato %1; esta lee hasta el %2)</translation>
    </message>
    <message>
        <source>it would be over 100 m across; choose a smaller unit</source>
        <translation>mediría más de 100 m; elija una unidad menor</translation>
    </message>
    <message>
        <source>its cells fill more than the limit of %1 MiB</source>
        <translation>sus celdas superan el límite de %1 MiB</translation>
    </message>
    <message>
        <source>its floor sloped by %1°, and was levelled</source>
        <translation>el suelo tenía una inclinación de %1° y se ha nivelado</translation>
    </message>
    <message>
        <source>its index is damaged</source>
        <translation>su índice está dañado</translation>
    </message>
    <message>
        <source>its pairing code has run out. Get a new one on the VR computer</source>
        <translation>su código de vinculación ha caducado. Obtenga uno nuevo en el equipo de RV</translation>
    </message>
    <message>
        <source>its part %1 is damaged</source>
        <translation>su fragmento %1 está dañado</translation>
    </message>
    <message>
        <source>its part %1 is missing</source>
        <translation>falta su fragmento %1</translation>
    </message>
    <message>
        <source>its reader crashed, so it is probably damaged. Nothing else was affected; try exporting it again</source>
        <translation>la lectura falló, así que probablemente está dañado. Nada más se ha visto afectado; pruebe a exportarlo de nuevo</translation>
    </message>
    <message>
        <source>this computer lost touch with the VR computer</source>
        <translation>este equipo perdió el contacto con el equipo de RV</translation>
    </message>
    <message>
        <source>library changed</source>
        <translation>biblioteca modificada</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>line %1 has %2 cells but the header has %3; a cell with a separator in it needs quotes</source>
        <translation>la línea %1 tiene %2 celdas, pero el encabezado tiene %3; una celda que contiene un separador necesita comillas</translation>
    </message>
    <message>
        <source>line %1 has a zero byte, so is not text; save the roster as CSV</source>
        <translation>la línea %1 tiene un byte nulo, así que no es texto; guarde la lista de pacientes como CSV</translation>
    </message>
    <message>
        <source>line %1 has more than the limit of %2 columns</source>
        <translation>la línea %1 supera el límite de %2 columnas</translation>
    </message>
    <message>
        <source>line %1 has the day first (&quot;%2&quot;) but line %3 has the month first (&quot;%4&quot;)</source>
        <translation>la línea %1 empieza por el día («%2»), pero la línea %3 empieza por el mes («%4»)</translation>
    </message>
    <message>
        <source>line %1 is neither Unicode nor plainly Western European text, and its letters do not show which encoding it has</source>
        <translation>la línea %1 no es Unicode ni claramente texto de Europa occidental, y sus letras no revelan su codificación</translation>
    </message>
    <message>
        <source>line %1 is not %2 text</source>
        <translation>la línea %1 no es texto %2</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; is not a date of birth such as 1950-03-28</source>
        <translation>línea %1: «%2» no es una fecha de nacimiento como 1950-03-28</translation>
    </message>
    <message>
        <source>line %1: a quotation mark is never closed</source>
        <translation>línea %1: unas comillas no se cierran nunca</translation>
    </message>
    <message>
        <source>line %1: a quotation mark is not closed at the end of its cell</source>
        <translation>línea %1: unas comillas no se cierran al final de su celda</translation>
    </message>
    <message>
        <source>line %1: the date &quot;%2&quot; is ambiguous, as either the day or the month could come first</source>
        <translation>línea %1: la fecha «%2» es ambigua, porque podría empezar por el día o por el mes</translation>
    </message>
    <message>
        <source>lying far from the rest</source>
        <translation>estar lejos del resto</translation>
    </message>
    <message>
        <source>materials are left out: %1</source>
        <translation>se omiten los materiales: %1</translation>
    </message>
    <message>
        <source>name of the test</source>
        <translation>nombre de la prueba</translation>
    </message>
    <message>
        <source>no backup was made: %1</source>
        <translation>no se hizo ninguna copia de seguridad: %1</translation>
    </message>
    <message>
        <source>no column is recognised as the patients&apos; codes</source>
        <translation>no se reconoce ninguna columna como los códigos de los pacientes</translation>
    </message>
    <message>
        <source>no VR computer answers at %1. Check that it is switched on and connected, and that Limn is running on it</source>
        <translation>ningún equipo de RV responde en %1. Compruebe que está encendido y conectado, y que Limn está en marcha en él</translation>
    </message>
    <message>
        <source>note added</source>
        <translation>nota añadida</translation>
    </message>
    <message>
        <source>note amended</source>
        <translation>nota corregida</translation>
    </message>
    <message>
        <source>nothing was erased: %1</source>
        <translation>no se borró nada: %1</translation>
    </message>
    <message>
        <source>nothing was recorded in that session</source>
        <translation>no se grabó nada en esa sesión</translation>
    </message>
    <message>
        <source>nothing was restored: %1</source>
        <translation>no se restauró nada: %1</translation>
    </message>
    <message>
        <source>it is this computer, so it needs no pairing</source>
        <translation>es este mismo equipo, así que no hace falta vincularlo</translation>
    </message>
    <message>
        <source>only its corners were read (%1)</source>
        <translation>solo se leyeron sus vértices (%1)</translation>
    </message>
    <message>
        <source>patient added</source>
        <translation>paciente añadido</translation>
    </message>
    <message>
        <source>patient changed</source>
        <translation>paciente modificado</translation>
    </message>
    <message>
        <source>patient erased</source>
        <translation>paciente borrado</translation>
    </message>
    <message>
        <source>perhaps more, which could not be looked for: %1</source>
        <translation>quizá algo más, que no se pudo buscar: %1</translation>
    </message>
    <message>
        <source>plan changed</source>
        <translation>plan modificado</translation>
    </message>
    <message>
        <source>points and lines are left out</source>
        <translation>se omiten los puntos y las líneas</translation>
    </message>
    <message>
        <source>style deleted: %1</source>
        <translation>estilo eliminado: %1</translation>
    </message>
    <message>
        <source>style saved: %1</source>
        <translation>estilo guardado: %1</translation>
    </message>
    <message>
        <source>reading it takes more memory than there is, or than the limit of 6 GiB</source>
        <translation>leerlo requiere más memoria de la que hay, o supera el límite de 6 GiB</translation>
    </message>
    <message>
        <source>row %1 of the sheet &quot;%2&quot; has more than the limit of %3 columns</source>
        <translation>la fila %1 de la hoja «%2» supera el límite de %3 columnas</translation>
    </message>
    <message>
        <source>rule %1</source>
        <translation>regla %1</translation>
    </message>
    <message>
        <source>score removed</source>
        <translation>puntuación quitada</translation>
    </message>
    <message>
        <source>score saved</source>
        <translation>puntuación guardada</translation>
    </message>
    <message>
        <source>session %1</source>
        <translation>sesión %1</translation>
    </message>
    <message>
        <source>session %1 has no note %2</source>
        <translation>la sesión %1 no tiene la nota %2</translation>
    </message>
    <message>
        <source>session %1 is already %2&apos;s</source>
        <translation>la sesión %1 ya es de %2</translation>
    </message>
    <message>
        <source>session %1 is already struck out</source>
        <translation>la sesión %1 ya está anulada</translation>
    </message>
    <message>
        <source>session %1 is not struck out</source>
        <translation>la sesión %1 no está anulada</translation>
    </message>
    <message>
        <source>session %1 shows another patient&apos;s home, so it can only be struck out</source>
        <translation>la sesión %1 muestra el domicilio de otro paciente, así que solo se puede anular</translation>
    </message>
    <message>
        <source>session %1 was struck out: %2</source>
        <translation>la sesión %1 se anuló: %2</translation>
    </message>
    <message>
        <source>session %1, of %2, is newer than the backup, and was kept because a VR computer may still have records of it</source>
        <translation>la sesión %1, de %2, es posterior a la copia de seguridad y se ha conservado porque un equipo de RV aún puede tener registros de ella</translation>
    </message>
    <message>
        <source>session moved from</source>
        <translation>sesión trasladada desde</translation>
    </message>
    <message>
        <source>session moved to</source>
        <translation>sesión trasladada a</translation>
    </message>
    <message>
        <source>session refused</source>
        <translation>sesión rechazada</translation>
    </message>
    <message>
        <source>session reinstated</source>
        <translation>sesión restablecida</translation>
    </message>
    <message>
        <source>session started</source>
        <translation>sesión iniciada</translation>
    </message>
    <message>
        <source>session struck out</source>
        <translation>sesión anulada</translation>
    </message>
    <message>
        <source>VR computer forgotten</source>
        <translation>equipo de RV desvinculado</translation>
    </message>
    <message>
        <source>VR computer paired</source>
        <translation>equipo de RV vinculado</translation>
    </message>
    <message>
        <source>look deleted: %1</source>
        <translation>aspecto eliminado: %1</translation>
    </message>
    <message>
        <source>look saved: %1</source>
        <translation>aspecto guardado: %1</translation>
    </message>
    <message>
        <source>that exercise is in another patient&apos;s home</source>
        <translation>ese ejercicio está en el domicilio de otro paciente</translation>
    </message>
    <message>
        <source>that is not its pairing code</source>
        <translation>ese no es su código de vinculación</translation>
    </message>
    <message>
        <source>that is the database in use, and no backup</source>
        <translation>esa es la base de datos en uso, no una copia de seguridad</translation>
    </message>
    <message>
        <source>that patient is no longer in the database</source>
        <translation>ese paciente ya no está en la base de datos</translation>
    </message>
    <message>
        <source>that session is not running</source>
        <translation>esa sesión no está en curso</translation>
    </message>
    <message>
        <source>that session is still being recorded</source>
        <translation>esa sesión aún se está grabando</translation>
    </message>
    <message>
        <source>the %1 must be UTF-8 text of at most %2 bytes</source>
        <translation>el campo «%1» debe ser texto UTF-8 de %2 bytes como máximo</translation>
    </message>
    <message>
        <source>the %1 picture is damaged or cut off</source>
        <translation>la imagen %1 está dañada o incompleta</translation>
    </message>
    <message>
        <source>the headset&apos;s software lacks %1, which Limn draws through; update it</source>
        <translation>al software del visor le falta %1, que Limn necesita para dibujar; actualícelo</translation>
    </message>
    <message>
        <source>the PNG picture is damaged, or past the limit of %1 million pixels</source>
        <translation>la imagen PNG está dañada o supera el límite de %1 millones de píxeles</translation>
    </message>
    <message>
        <source>the VR computer did not answer, so that change may not have reached the patient</source>
        <translation>el equipo de RV no respondió, así que puede que el cambio no haya llegado al paciente</translation>
    </message>
    <message>
        <source>the VR computer is running a session</source>
        <translation>el equipo de RV tiene una sesión en curso</translation>
    </message>
    <message>
        <source>the ZIP has a password; unpack it yourself, and open the file inside</source>
        <translation>el ZIP tiene contraseña; descomprímalo usted y abra el archivo que contiene</translation>
    </message>
    <message>
        <source>the ZIP holds more than the limit of %1 files</source>
        <translation>el ZIP supera el límite de %1 archivos</translation>
    </message>
    <message>
        <source>the ZIP holds no %1 that Limn reads</source>
        <translation>el ZIP no contiene nada que Limn pueda leer (%1)</translation>
    </message>
    <message>
        <source>the ZIP is damaged or cut off</source>
        <translation>el ZIP está dañado o incompleto</translation>
    </message>
    <message>
        <source>the ZIP is damaged or cut off; download it again</source>
        <translation>el ZIP está dañado o incompleto; vuelva a descargarlo</translation>
    </message>
    <message>
        <source>the ZIP unpacks to more than the limit of %1 GiB</source>
        <translation>el ZIP supera, descomprimido, el límite de %1 GiB</translation>
    </message>
    <message>
        <source>the ZIP&apos;s folders go deeper than the limit of %1</source>
        <translation>las carpetas del ZIP superan el límite de %1 niveles</translation>
    </message>
    <message>
        <source>the backup %1 cannot be opened</source>
        <translation>no se puede abrir la copia de seguridad %1</translation>
    </message>
    <message>
        <source>the backup %1 cannot be used: %2</source>
        <translation>no se puede usar la copia de seguridad %1: %2</translation>
    </message>
    <message>
        <source>the backup is encrypted, and needs its passphrase</source>
        <translation>la copia de seguridad está cifrada y necesita su frase de contraseña</translation>
    </message>
    <message>
        <source>the backup&apos;s recording %1 is missing or is damaged</source>
        <translation>la grabación %1 de la copia de seguridad falta o está dañada</translation>
    </message>
    <message>
        <source>the code &quot;%1&quot; already belongs to %2, but the roster gives it to %3</source>
        <translation>el código «%1» ya pertenece a %2, pero la lista se lo da a %3</translation>
    </message>
    <message>
        <source>the code &quot;%1&quot; already belongs to a patient born on %2, but the roster says %3</source>
        <translation>el código «%1» ya pertenece a un paciente nacido el %2, pero la lista dice %3</translation>
    </message>
    <message>
        <source>the code &quot;%1&quot; is also on line %2, with other details</source>
        <translation>el código «%1» también está en la línea %2, con otros datos</translation>
    </message>
    <message>
        <source>the code does not belong to the VR computer at %1. Check both the code and the address</source>
        <translation>el código no corresponde al equipo de RV en %1. Compruebe el código y la dirección</translation>
    </message>
    <message>
        <source>the code is longer than the limit of %1 bytes</source>
        <translation>el código supera el límite de %1 bytes</translation>
    </message>
    <message>
        <source>the copy of the database cannot be read back</source>
        <translation>la copia de la base de datos no se puede volver a leer</translation>
    </message>
    <message>
        <source>the database has no key to make pseudonyms from</source>
        <translation>la base de datos no tiene una clave con la que crear seudónimos</translation>
    </message>
    <message>
        <source>the date of birth is in the future</source>
        <translation>la fecha de nacimiento es futura</translation>
    </message>
    <message>
        <source>the family name is longer than the limit of %1 bytes</source>
        <translation>los apellidos superan el límite de %1 bytes</translation>
    </message>
    <message>
        <source>the file is cut off, as if a copy or download had stopped early; copy or export it again</source>
        <translation>el archivo está incompleto, como si una copia o descarga se hubiera interrumpido; vuelva a copiarlo o exportarlo</translation>
    </message>
    <message>
        <source>the file is damaged (%1); copy or export it again</source>
        <translation>el archivo está dañado (%1); vuelva a copiarlo o exportarlo</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>the file is empty; copy or export the scan again</source>
        <translation>el archivo está vacío; vuelva a copiar o exportar el escaneo</translation>
    </message>
    <message>
        <source>the furniture package has no such library</source>
        <translation>el paquete de muebles no tiene esa colección</translation>
    </message>
    <message>
        <source>the furniture package has no such piece</source>
        <translation>el paquete de muebles no tiene ese mueble</translation>
    </message>
    <message>
        <source>the given name is longer than the limit of %1 bytes</source>
        <translation>el nombre supera el límite de %1 bytes</translation>
    </message>
    <message>
        <source>the headset shows at most %1 letters at once, and this has %2</source>
        <translation>el visor muestra como máximo %1 letras a la vez, y esto tiene %2</translation>
    </message>
    <message>
        <source>the home has no viewpoint %1; its viewpoints are numbered from 0 to %2</source>
        <translation>el domicilio no tiene el punto de vista %1; sus puntos de vista van del 0 al %2</translation>
    </message>
    <message>
        <source>the left arm</source>
        <translation>el brazo izquierdo</translation>
    </message>
    <message>
        <source>the light must be above the horizon</source>
        <translation>la luz debe estar por encima del horizonte</translation>
    </message>
    <message>
        <source>the message</source>
        <translation>el mensaje</translation>
    </message>
    <message>
        <source>the name &quot;%1&quot; is used twice</source>
        <translation>el nombre «%1» se usa dos veces</translation>
    </message>
    <message>
        <source>the name %1 is longer than %2 bytes</source>
        <translation>el nombre %1 tiene más de %2 bytes</translation>
    </message>
    <message>
        <source>the passphrase is wrong, or its first part is damaged</source>
        <translation>la frase de contraseña es incorrecta, o el primer fragmento de la copia está dañado</translation>
    </message>
    <message>
        <source>the patient has no goal %1</source>
        <translation>el paciente no tiene el objetivo %1</translation>
    </message>
    <message>
        <source>the patient has no score %1</source>
        <translation>el paciente no tiene la puntuación %1</translation>
    </message>
    <message>
        <source>the phrases %1 could not be restored: %2</source>
        <translation>no se pudieron restaurar las frases %1: %2</translation>
    </message>
    <message>
        <source>the picture has no pixels</source>
        <translation>la imagen no tiene píxeles</translation>
    </message>
    <message>
        <source>the picture is damaged or cut off</source>
        <translation>la imagen está dañada o incompleta</translation>
    </message>
    <message>
        <source>the plain view cannot be changed; save this under another name</source>
        <translation>el aspecto normal no se puede cambiar; guarde este con otro nombre</translation>
    </message>
    <message>
        <source>the recording %1 is missing or damaged, so keep any earlier backup that has it</source>
        <translation>la grabación %1 falta o está dañada, así que conserve cualquier copia de seguridad anterior que la tenga</translation>
    </message>
    <message>
        <source>the records in %1 are on a network drive, where a dropped connection or a second computer can damage them. Back them up, and restore them into a folder on this computer</source>
        <translation>los datos de %1 están en una unidad de red, donde un corte de conexión o un segundo equipo puede dañarlos. Haga una copia de seguridad y restáurela en una carpeta de este equipo</translation>
    </message>
    <message>
        <source>the right arm</source>
        <translation>el brazo derecho</translation>
    </message>
    <message>
        <source>the scan</source>
        <translation>el escaneo</translation>
    </message>
    <message>
        <source>the session ended first</source>
        <translation>la sesión terminó antes</translation>
    </message>
    <message>
        <source>the session has ended, as no more than %1 s of it could be stored here: %2. Whatever else the VR computer has is collected later</source>
        <translation>la sesión ha terminado, porque aquí solo se pudieron guardar %1 s: %2. Lo demás que tenga el equipo de RV se recogerá más tarde</translation>
    </message>
    <message>
        <source>the session was interrupted after %1 s, and is saved up to there: %2</source>
        <translation>la sesión se interrumpió a los %1 s y está guardada hasta ese punto: %2</translation>
    </message>
    <message>
        <source>the sheet &quot;%1&quot; has more than the limit of %2 rows</source>
        <translation>la hoja «%1» supera el límite de %2 filas</translation>
    </message>
    <message>
        <source>the headset could not be started on this computer: %1</source>
        <translation>no se pudo iniciar el visor en este equipo: %1</translation>
    </message>
    <message>
        <source>the VR computer has no recording of that session</source>
        <translation>el equipo de RV no tiene ninguna grabación de esa sesión</translation>
    </message>
    <message>
        <source>the VR computer is already running a session</source>
        <translation>el equipo de RV ya tiene una sesión en curso</translation>
    </message>
    <message>
        <source>the VR computer no longer has its recording</source>
        <translation>el equipo de RV ya no tiene su grabación</translation>
    </message>
    <message>
        <source>the VR computer says: %1</source>
        <translation>el equipo de RV indica: %1</translation>
    </message>
    <message>
        <source>the VR computer stopped without warning</source>
        <translation>el equipo de RV se detuvo sin previo aviso</translation>
    </message>
    <message>
        <source>the VR computer&apos;s disk is not answering</source>
        <translation>el disco del equipo de RV no responde</translation>
    </message>
    <message>
        <source>the unfinished backup %1</source>
        <translation>la copia de seguridad sin terminar %1</translation>
    </message>
    <message>
        <source>the workbook cannot be read (FreeXL error %1); save it as xlsx</source>
        <translation>no se puede leer el libro (error %1 de FreeXL); guárdelo como xlsx</translation>
    </message>
    <message>
        <source>the workbook has a password; save a copy without one</source>
        <translation>el libro tiene contraseña; guarde una copia sin ella</translation>
    </message>
    <message>
        <source>the workbook is damaged or cut short</source>
        <translation>el libro está dañado o incompleto</translation>
    </message>
    <message>
        <source>the workbook is damaged, or has a password: %1 cannot be read</source>
        <translation>el libro está dañado o tiene contraseña: no se puede leer %1</translation>
    </message>
    <message>
        <source>the workbook nests deeper than the limit of %1</source>
        <translation>el libro supera el límite de %1 niveles de anidamiento</translation>
    </message>
    <message>
        <source>their details in %1 and its log, as another program is reading it. %2</source>
        <translation>sus datos en %1 y en su registro, porque otro programa lo está leyendo. %2</translation>
    </message>
    <message>
        <source>their recordings in %1, for as long as a copy beside that folder needs them</source>
        <translation>sus grabaciones en %1, mientras las necesite una copia situada junto a esa carpeta</translation>
    </message>
    <message>
        <source>there are no sessions to export</source>
        <translation>no hay sesiones que exportar</translation>
    </message>
    <message>
        <source>there is already a patient with the code &quot;%1&quot;</source>
        <translation>ya hay un paciente con el código «%1»</translation>
    </message>
    <message>
        <source>there is no audio device, so sessions are silent. Make the headset the computer&apos;s sound output</source>
        <translation>no hay dispositivo de audio, así que las sesiones no tienen sonido. Elija el visor como salida de sonido del equipo</translation>
    </message>
    <message>
        <source>there is no backup at %1</source>
        <translation>no hay ninguna copia de seguridad en %1</translation>
    </message>
    <message>
        <source>there is no column &quot;%1&quot;</source>
        <translation>no hay ninguna columna «%1»</translation>
    </message>
    <message>
        <source>there is no furniture; install the package sweethome3d-furniture</source>
        <translation>no hay muebles; instale el paquete sweethome3d-furniture</translation>
    </message>
    <message>
        <source>there is no patient with the code &quot;%1&quot;</source>
        <translation>no hay ningún paciente con el código «%1»</translation>
    </message>
    <message>
        <source>there is no room for the ZIP&apos;s %1 MiB in %2</source>
        <translation>no hay espacio en %2 para los %1 MiB del ZIP</translation>
    </message>
    <message>
        <source>there is no session %1</source>
        <translation>no existe la sesión %1</translation>
    </message>
    <message>
        <source>there is no VR computer called &quot;%1&quot;</source>
        <translation>no hay ningún equipo de RV llamado «%1»</translation>
    </message>
    <message>
        <source>there is no template &quot;%1&quot;</source>
        <translation>no hay ninguna plantilla «%1»</translation>
    </message>
    <message>
        <source>there is not enough memory to make a key from the passphrase</source>
        <translation>no hay memoria suficiente para crear una clave con la frase de contraseña</translation>
    </message>
    <message>
        <source>there is not enough memory to start reading it</source>
        <translation>no hay memoria suficiente para empezar a leerlo</translation>
    </message>
    <message>
        <source>this exercise has no scan of a home, and so no viewpoints</source>
        <translation>este ejercicio no tiene el escaneo de un domicilio, así que no tiene puntos de vista</translation>
    </message>
    <message>
        <source>this format needs a new or empty folder</source>
        <translation>este formato necesita una carpeta nueva o vacía</translation>
    </message>
    <message>
        <source>this kind of workbook, such as xlsb, cannot be read; save it as xlsx</source>
        <translation>este tipo de libro, como xlsb, no se puede leer; guárdelo como xlsx</translation>
    </message>
    <message>
        <source>this patient has no session %1</source>
        <translation>este paciente no tiene la sesión %1</translation>
    </message>
    <message>
        <source>this computer is not paired with it, or no longer is</source>
        <translation>este equipo no está vinculado con él, o ya no lo está</translation>
    </message>
    <message>
        <source>this computer is not paired with the VR computer at %1. Pair them in Settings</source>
        <translation>este equipo no está vinculado con el equipo de RV en %1. Vincúlelos en Configuración</translation>
    </message>
    <message>
        <source>too many files are open to read another</source>
        <translation>hay demasiados archivos abiertos para leer otro</translation>
    </message>
    <message>
        <source>traces of them in %1: %2. %3</source>
        <translation>rastros del paciente en %1: %2. %3</translation>
    </message>
    <message>
        <source>two parts are called &quot;%1&quot;</source>
        <translation>hay dos partes llamadas «%1»</translation>
    </message>
    <message>
        <source>two objects are called &quot;%1&quot;</source>
        <translation>hay dos objetos llamados «%1»</translation>
    </message>
    <message>
        <source>wait a moment, and try again</source>
        <translation>espere un momento e inténtelo de nuevo</translation>
    </message>
    <message>
        <source>warning level changed</source>
        <translation>umbral de aviso modificado</translation>
    </message>
    <message>
        <source>what answers at %1 belongs to another user of this computer</source>
        <translation>lo que responde en %1 pertenece a otro usuario de este equipo</translation>
    </message>
    <message>
        <source>what answers at %1 is not a VR computer that this version of Limn can use</source>
        <translation>lo que responde en %1 no es un equipo de RV que esta versión de Limn pueda usar</translation>
    </message>
    <message>
        <source>what may be their name or code, in %1</source>
        <translation>lo que puede ser su nombre o su código, en %1</translation>
    </message>
    <message>
        <source>with %1 sessions</source>
        <translation>con %1 sesiones</translation>
    </message>
    <message>
        <source>with it, the scene&apos;s models and textures take more than the limit of %1 MiB</source>
        <translation>con él, los modelos y las texturas de la escena superan el límite de %1 MiB</translation>
    </message>
    <message>
        <source>another computer controls that session</source>
        <translation>otro equipo controla esa sesión</translation>
    </message>
    <message>
        <source>this computer could not store the records: %1</source>
        <translation>este equipo no pudo guardar los registros: %1</translation>
    </message>
    <message>
        <source>the therapist&apos;s computer had gone, and another session was started</source>
        <translation>el equipo del terapeuta ya no respondía y se inició otra sesión</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; is not a date with the day first</source>
        <translation>línea %1: «%2» no es una fecha que empiece por el día</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; is not a date with the month first</source>
        <translation>línea %1: «%2» no es una fecha que empiece por el mes</translation>
    </message>
    <message>
        <source>template deleted: %1</source>
        <translation>plantilla eliminada: %1</translation>
    </message>
    <message>
        <source>template saved: %1</source>
        <translation>plantilla guardada: %1</translation>
    </message>
    <message>
        <source>a session is still running; stop it first</source>
        <translation>hay una sesión en curso; deténgala primero</translation>
    </message>
    <message>
        <source>fatigue</source>
        <translation>fatiga</translation>
    </message>
    <message>
        <source>fatigue rated</source>
        <translation>fatiga valorada</translation>
    </message>
    <message>
        <source>pain</source>
        <translation>dolor</translation>
    </message>
    <message>
        <source>pain rated</source>
        <translation>dolor valorado</translation>
    </message>
    <message>
        <source>sickness</source>
        <translation>mareo</translation>
    </message>
    <message>
        <source>sickness rated</source>
        <translation>mareo valorado</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no target to go to</source>
        <translation>«%1» no tiene diana a la que ir</translation>
    </message>
    <message>
        <source>a part needs a name</source>
        <translation>una parte necesita un nombre</translation>
    </message>
    <message>
        <source>a template is for everyone, so leave this patient&apos;s name and code out of its name</source>
        <translation>una plantilla es para todos, así que no ponga en su nombre el nombre ni el código de este paciente</translation>
    </message>
    <message>
        <source>an exercise can have at most 8 parts</source>
        <translation>un ejercicio puede tener como máximo 8 partes</translation>
    </message>
    <message>
        <source>an exercise needs at least one part</source>
        <translation>un ejercicio necesita al menos una parte</translation>
    </message>
    <message>
        <source>another part has that name</source>
        <translation>otra parte ya tiene ese nombre</translation>
    </message>
    <message>
        <source>every exercise in this plan is the patient&apos;s own, so none can go into a template</source>
        <translation>todos los ejercicios de este plan son propios del paciente, así que ninguno puede ir a una plantilla</translation>
    </message>
    <message>
        <source>side corrected</source>
        <translation>lado corregido</translation>
    </message>
    <message>
        <source>the exercise has no item to carry</source>
        <translation>el ejercicio no tiene ninguna pieza que llevar</translation>
    </message>
    <message>
        <source>the exercise has no target</source>
        <translation>el ejercicio no tiene ninguna diana</translation>
    </message>
    <message>
        <source>the exercises in this template have all been deleted</source>
        <translation>todos los ejercicios de esta plantilla se han eliminado</translation>
    </message>
    <message>
        <source>there is no free place on a table within reach; move or remove something first</source>
        <translation>no hay sitio libre en una mesa al alcance; mueva o quite algo primero</translation>
    </message>
    <message>
        <source>%1, pseudonymised</source>
        <translation>%1, con seudónimo</translation>
    </message>
    <message>
        <source>%1, session %2</source>
        <translation>%1, sesión %2</translation>
    </message>
    <message>
        <source>%1, sessions %2</source>
        <translation>%1, sesiones %2</translation>
    </message>
    <message>
        <source>European CSV</source>
        <translation>CSV con coma decimal</translation>
    </message>
    <message>
        <source>Visit note</source>
        <translation>Nota de visita</translation>
    </message>
    <message>
        <source>Visit note, to paste</source>
        <translation>Nota de visita, para pegar</translation>
    </message>
</context>
<context>
    <name>parts</name>
    <message>
        <source>The room</source>
        <translation>La habitación</translation>
    </message>
    <message>
        <source>Work area</source>
        <translation>Zona de trabajo</translation>
    </message>
    <message>
        <source>Things to handle</source>
        <translation>Cosas que manejar</translation>
    </message>
</context>
</TS>
