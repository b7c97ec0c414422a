<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>lidarscope::ActionPanel</name>
    <message>
        <source>More actions</source>
        <translation>Weitere Aktionen</translation>
    </message>
</context>
<context>
    <name>lidarscope::Adapter</name>
    <message>
        <source>This device has no action &quot;%1&quot;.</source>
        <translation>Dieses Gerät hat keine Aktion „%1“.</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Set %1 from %2 to %3.</source>
        <translation>%1 von %2 auf %3 setzen.</translation>
    </message>
    <message>
        <source>Send a composed packet</source>
        <translation>Ein selbst erstelltes Paket senden</translation>
    </message>
</context>
<context>
    <name>lidarscope::AddDeviceDialog</name>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Add a device</source>
        <translation>Gerät hinzufügen</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>Geräteart</translation>
    </message>
    <message>
        <source>No port found: plug one in, or type a path</source>
        <translation>Kein Port gefunden: anstecken oder Pfad eingeben</translation>
    </message>
    <message>
        <source>The same address works on the command line. You can also paste one here.</source>
        <translation>Dieselbe Adresse gilt auf der Kommandozeile. Hier lässt sich auch eine einfügen.</translation>
    </message>
    <message>
        <source>&amp;Link</source>
        <translation>&amp;Verbindung</translation>
    </message>
    <message>
        <source>&amp;Serial port</source>
        <translation>&amp;Serieller Port</translation>
    </message>
    <message>
        <source>&amp;Baud rate</source>
        <translation>&amp;Baudrate</translation>
    </message>
    <message>
        <source>&amp;Host</source>
        <translation>&amp;Host</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>&amp;Port</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Adresse</translation>
    </message>
    <message>
        <source>Serial or USB</source>
        <translation>Seriell oder USB</translation>
    </message>
    <message>
        <source>Network, TCP</source>
        <translation>Netzwerk, TCP</translation>
    </message>
    <message>
        <source>Network, UDP</source>
        <translation>Netzwerk, UDP</translation>
    </message>
    <message>
        <source>Emulated, with no hardware</source>
        <translation>Emuliert, ohne Hardware</translation>
    </message>
    <message>
        <source>Find it</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Nicht gesetzt</translation>
    </message>
    <message>
        <source>&amp;Detect</source>
        <translation>&amp;Erkennen</translation>
    </message>
    <message>
        <source>Finds the kind of device and its baud rate on this port. It listens first, and then asks questions that change nothing.</source>
        <translation>Ermittelt Geräteart und Baudrate an diesem Port. Hört erst mit und stellt dann Anfragen, die nichts verändern.</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Serieller Port</translation>
    </message>
    <message>
        <source>Looking for a device on %1.</source>
        <translation>Suche nach einem Gerät an %1.</translation>
    </message>
</context>
<context>
    <name>lidarscope::CheckDialog</name>
    <message>
        <source>Use none</source>
        <translation>Keines verwenden</translation>
    </message>
    <message>
        <source>Start the check</source>
        <translation>Prüfung starten</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Save as HTML…</source>
        <translation>Als HTML speichern…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Als PDF speichern…</translation>
    </message>
    <message>
        <source>Check %1</source>
        <translation>%1 prüfen</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>The check starts the device, watches it, and passes or fails it on health, rates, loss, errors, valid returns and blind sectors. It changes no setting. The report appears here.</source>
        <translation>Die Prüfung startet das Gerät, beobachtet es und bewertet Zustand, Raten, Verlust, Fehler, gültige Echos und blinde Sektoren. Sie ändert keine Einstellung. Der Bericht erscheint hier.</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>&amp;Watch for</source>
        <translation>&amp;Dauer</translation>
    </message>
    <message>
        <source>Choose a &amp;profile…</source>
        <translation>&amp;Profil wählen…</translation>
    </message>
    <message>
        <source>Also demand the settings and the limits of a profile</source>
        <translation>Auch die Einstellungen und Grenzwerte eines Profils fordern</translation>
    </message>
    <message>
        <source>Choose a profile</source>
        <translation>Profil wählen</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Webseite</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>No profile</source>
        <translation>Kein Profil</translation>
    </message>
    <message>
        <source>Waiting for the first measurements…</source>
        <translation>Warten auf die ersten Messdaten…</translation>
    </message>
    <message>
        <source>Watching the device…</source>
        <translation>Das Gerät wird beobachtet…</translation>
    </message>
    <message>
        <source>The check was cancelled, so there is no result.</source>
        <translation>Die Prüfung wurde abgebrochen, daher gibt es kein Ergebnis.</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>Saved the report to %1.</source>
        <translation>Bericht in %1 gespeichert.</translation>
    </message>
    <message>
        <source>The check reads the whole recording, and passes or fails the device by it. The report appears here.</source>
        <translation>Die Prüfung liest die ganze Aufzeichnung und bewertet das Gerät danach. Der Bericht erscheint hier.</translation>
    </message>
</context>
<context>
    <name>lidarscope::CloudFooter</name>
    <message>
        <source>Colour by</source>
        <translation>Färben nach</translation>
    </message>
    <message>
        <source>Point size</source>
        <translation>Punktgröße</translation>
    </message>
    <message>
        <source>Points on show</source>
        <translation>Angezeigte Punkte</translation>
    </message>
    <message>
        <source>Frame of reference</source>
        <translation>Bezugssystem</translation>
    </message>
    <message>
        <source>Points in the world frame are drawn as they come, and points in the sensor frame are placed by the pose. A change starts the map afresh.</source>
        <translation>Punkte im Weltsystem werden gezeichnet, wie sie ankommen, Punkte im Sensorsystem über die Pose platziert. Eine Änderung beginnt die Karte neu.</translation>
    </message>
    <message>
        <source>%1 px</source>
        <translation>%1 px</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Latest frame</source>
        <translation>Letzter Frame</translation>
    </message>
    <message>
        <source>Last %1 s</source>
        <translation>Letzte %1 s</translation>
    </message>
    <message>
        <source>Frame: automatic</source>
        <translation>Bezug: auto</translation>
    </message>
    <message>
        <source>Frame: world</source>
        <translation>Bezug: Welt</translation>
    </message>
    <message>
        <source>Frame: sensor</source>
        <translation>Bezug: Sensor</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensität</translation>
    </message>
    <message>
        <source>Own colours</source>
        <translation>Eigene Farben</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Entfernung</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>No points yet</source>
        <translation>Noch keine Punkte</translation>
    </message>
    <message numerus="yes">
        <source>%Ln point(s)</source>
        <translation>
            <numerusform>%Ln Punkt</numerusform>
            <numerusform>%Ln Punkte</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 m grid</source>
        <translation>Gitter %1 m</translation>
    </message>
    <message>
        <source>coarsened to %1 cm</source>
        <translation>vergröbert auf %1 cm</translation>
    </message>
    <message>
        <source>%1 cm voxels</source>
        <translation>Voxel %1 cm</translation>
    </message>
    <message>
        <source>only %1 s held</source>
        <translation>nur %1 s vorgehalten</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
</context>
<context>
    <name>lidarscope::CloudTools</name>
    <message>
        <source>Slice</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>Eye-dome lighting</source>
        <translation>Eye-Dome-Lighting</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Show the whole map (F). Drag to orbit, drag with the right button or Shift to pan, and scroll to zoom. Click a point for its coordinates.</source>
        <translation>Die ganze Karte zeigen (F). Ziehen dreht, Ziehen mit rechter Taste oder Umschalt verschiebt, Scrollen zoomt. Ein Klick auf einen Punkt zeigt seine Koordinaten.</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Folgen</translation>
    </message>
    <message>
        <source>Keep the sensor in the middle (C)</source>
        <translation>Den Sensor in der Mitte halten (C)</translation>
    </message>
    <message>
        <source>Show only the points at one height. From the top, that is a floor plan (S)</source>
        <translation>Nur die Punkte einer Höhe zeigen. Von oben ergibt das einen Grundriss (S)</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Start the map on screen afresh. The device keeps its own.</source>
        <translation>Die Karte auf dem Bildschirm neu beginnen. Das Gerät behält seine eigene.</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Choose from where and how the map is seen</source>
        <translation>Wählen, von wo und wie die Karte zu sehen ist</translation>
    </message>
    <message>
        <source>From the top</source>
        <translation>Von oben</translation>
    </message>
    <message>
        <source>From the front</source>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>From the side</source>
        <translation>Von der Seite</translation>
    </message>
    <message>
        <source>At an angle</source>
        <translation>Schräg</translation>
    </message>
    <message>
        <source>Orthographic</source>
        <translation>Orthografisch</translation>
    </message>
</context>
<context>
    <name>lidarscope::CloudView</name>
    <message>
        <source>3D view</source>
        <translation>3D-Ansicht</translation>
    </message>
    <message>
        <source>There is no point at that place.</source>
        <translation>Dort ist kein Punkt.</translation>
    </message>
</context>
<context>
    <name>lidarscope::Connection</name>
    <message>
        <source>The connection was started again.</source>
        <translation>Die Verbindung wurde neu aufgebaut.</translation>
    </message>
    <message>
        <source>The device was disconnected before it had answered.</source>
        <translation>Das Gerät wurde getrennt, bevor es geantwortet hatte.</translation>
    </message>
    <message>
        <source>This device has no channel %1.</source>
        <translation>Dieses Gerät hat keinen Kanal %1.</translation>
    </message>
    <message>
        <source>The channel &quot;%1&quot; is not open.</source>
        <translation>Der Kanal „%1“ ist nicht offen.</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>Das Gerät ist nicht verbunden.</translation>
    </message>
    <message>
        <source>%1 did not accept a connection within %2 s.</source>
        <translation>%1 hat innerhalb von %2 s keine Verbindung angenommen.</translation>
    </message>
    <message>
        <source>The device is off, or has another address.</source>
        <translation>Das Gerät ist aus oder hat eine andere Adresse.</translation>
    </message>
    <message>
        <source>Check its power, its cable or WiFi, and the address.</source>
        <translation>Stromversorgung, Kabel oder WLAN und die Adresse prüfen.</translation>
    </message>
    <message>
        <source>No %1 answered.</source>
        <translation>Kein %1 hat geantwortet.</translation>
    </message>
    <message>
        <source>No %1 answered at %2.</source>
        <translation>Kein %1 hat unter %2 geantwortet.</translation>
    </message>
    <message>
        <source>The port %1 opened, but no %2 answered at any of these baud rates: %3.</source>
        <translation>Der Port %1 ließ sich öffnen, aber kein %2 antwortete bei einer dieser Baudraten: %3.</translation>
    </message>
    <message>
        <source>Bytes do arrive, but they are in the protocol of %1.</source>
        <translation>Es kommen Bytes an, aber im Protokoll von %1.</translation>
    </message>
    <message>
        <source>Open it as %1.</source>
        <translation>Als %1 öffnen.</translation>
    </message>
    <message>
        <source>Bytes do arrive, but they are not this protocol.</source>
        <translation>Es kommen Bytes an, aber nicht in diesem Protokoll.</translation>
    </message>
    <message>
        <source>Check the kind of device and the port number.</source>
        <translation>Geräteart und Portnummer prüfen.</translation>
    </message>
    <message>
        <source>Nothing arrives at all.</source>
        <translation>Es kommt gar nichts an.</translation>
    </message>
    <message>
        <source>Check the address, that the device is powered, and that no firewall is in the way.</source>
        <translation>Die Adresse prüfen, und ob das Gerät Strom hat und keine Firewall im Weg ist.</translation>
    </message>
    <message>
        <source>To find the kind of device and its baud rate, open auto:%1.</source>
        <translation>Um Geräteart und Baudrate zu ermitteln, auto:%1 öffnen.</translation>
    </message>
    <message>
        <source>Bytes do arrive, but they are not this protocol, or are sent at another baud rate.</source>
        <translation>Es kommen Bytes an, aber in einem anderen Protokoll oder mit einer anderen Baudrate.</translation>
    </message>
    <message>
        <source>Check that this is the right port, and that the device is connected and powered.</source>
        <translation>Prüfen, ob es der richtige Port ist und das Gerät angeschlossen ist und Strom hat.</translation>
    </message>
    <message>
        <source>The device has stopped answering.</source>
        <translation>Das Gerät antwortet nicht mehr.</translation>
    </message>
    <message>
        <source>It has lost its power or its link, or is restarting.</source>
        <translation>Es hat Strom oder Verbindung verloren oder startet neu.</translation>
    </message>
    <message>
        <source>Check its power, and the cable or WiFi.</source>
        <translation>Stromversorgung und Kabel oder WLAN prüfen.</translation>
    </message>
    <message>
        <source>Check its power and its cable.</source>
        <translation>Stromversorgung und Kabel prüfen.</translation>
    </message>
    <message>
        <source>Datagrams reach this computer, and are dropped there.</source>
        <translation>Datagramme erreichen diesen Computer und werden hier verworfen.</translation>
    </message>
    <message>
        <source>Its receive buffer of %1 KiB overflows.</source>
        <translation>Sein Empfangspuffer von %1 KiB läuft über.</translation>
    </message>
    <message>
        <source>Allow a larger one with &quot;sudo sysctl net.core.rmem_max=16777216&quot; and connect again, or close programs that keep the processor busy.</source>
        <translation>Mit „sudo sysctl net.core.rmem_max=16777216“ einen größeren erlauben und neu verbinden, oder Programme schließen, die den Prozessor auslasten.</translation>
    </message>
    <message>
        <source>Some measurements are damaged or lost on the way, and are left out.</source>
        <translation>Einige Messdaten werden unterwegs beschädigt oder gehen verloren und werden ausgelassen.</translation>
    </message>
    <message>
        <source>The serial line drops or changes bytes.</source>
        <translation>Die serielle Leitung verliert oder verfälscht Bytes.</translation>
    </message>
    <message>
        <source>Check the cable and its plugs, keep it away from motors, and try another USB socket.</source>
        <translation>Kabel und Stecker prüfen, von Motoren fernhalten und eine andere USB-Buchse versuchen.</translation>
    </message>
    <message>
        <source>The network loses or damages datagrams.</source>
        <translation>Das Netzwerk verliert oder beschädigt Datagramme.</translation>
    </message>
    <message>
        <source>Use a direct cable, or move closer if it is WiFi.</source>
        <translation>Ein direktes Kabel verwenden oder bei WLAN näher herangehen.</translation>
    </message>
    <message>
        <source>This link loses nothing itself, so the device or a converter in between sends them so.</source>
        <translation>Diese Verbindung verliert selbst nichts, also sendet das Gerät oder ein Umsetzer dazwischen sie schon so.</translation>
    </message>
    <message>
        <source>Look at the damaged packets in the inspector, and restart the device.</source>
        <translation>Die beschädigten Pakete im Inspektor ansehen und das Gerät neu starten.</translation>
    </message>
</context>
<context>
    <name>lidarscope::DetailsPanel</name>
    <message>
        <source>Identity</source>
        <translation>Kenndaten</translation>
    </message>
    <message>
        <source>Live values</source>
        <translation>Aktuelle Werte</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Device details</source>
        <translation>Gerätedetails</translation>
    </message>
    <message>
        <source>Good packets</source>
        <translation>Gültige Pakete</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Copy the value</source>
        <translation>Wert kopieren</translation>
    </message>
    <message>
        <source>Copy everything</source>
        <translation>Alles kopieren</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>lidarscope::DeviceTab</name>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>Aktionen</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Fahren</translation>
    </message>
    <message>
        <source>%1: done.</source>
        <translation>%1: erledigt.</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>&amp;Verbinden</translation>
    </message>
    <message>
        <source>Connect to the device again</source>
        <translation>Erneut mit dem Gerät verbinden</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>&amp;Trennen</translation>
    </message>
    <message>
        <source>Let go of the device, and keep what is on show</source>
        <translation>Das Gerät freigeben und die Anzeige behalten</translation>
    </message>
    <message>
        <source>A recording is running. It will end here, and its file will be kept.</source>
        <translation>Eine Aufzeichnung läuft. Sie endet hier, ihre Datei bleibt erhalten.</translation>
    </message>
    <message>
        <source>An export is running. It will be cancelled.</source>
        <translation>Ein Export läuft. Er wird abgebrochen.</translation>
    </message>
    <message>
        <source>Some changed settings have not been applied to the device.</source>
        <translation>Einige geänderte Einstellungen wurden nicht auf das Gerät angewendet.</translation>
    </message>
    <message>
        <source>Control points</source>
        <translation>Passpunkte</translation>
    </message>
</context>
<context>
    <name>lidarscope::DeviceViews</name>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>3D map</source>
        <translation>3D-Karte</translation>
    </message>
    <message>
        <source>2D scan</source>
        <translation>2D-Scan</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>Kameras</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
</context>
<context>
    <name>lidarscope::DrivePadForm</name>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Arm driving</source>
        <translation>Fahren freigeben</translation>
    </message>
    <message>
        <source>What is sent</source>
        <translation>Was gesendet wird</translation>
    </message>
    <message>
        <source>Not armed: nothing is sent.</source>
        <translation>Nicht freigegeben: Nichts wird gesendet.</translation>
    </message>
    <message>
        <source>Driving: %1. Let go to stop.</source>
        <translation>Fährt: %1. Zum Anhalten loslassen.</translation>
    </message>
    <message>
        <source>Hold a button or an arrow key.</source>
        <translation>Eine Schaltfläche oder Pfeiltaste gedrückt halten.</translation>
    </message>
    <message>
        <source>Hold a button, or click here for the keys.</source>
        <translation>Eine Schaltfläche halten oder für die Tasten hier klicken.</translation>
    </message>
</context>
<context>
    <name>lidarscope::ExportBar</name>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 geschrieben.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>There is nothing to export.</source>
        <translation>Es gibt nichts zu exportieren.</translation>
    </message>
    <message>
        <source>Export the whole file</source>
        <translation>Ganze Datei exportieren</translation>
    </message>
    <message>
        <source>Export what is on show</source>
        <translation>Angezeigte Daten exportieren</translation>
    </message>
    <message>
        <source>Save the view</source>
        <translation>Ansicht speichern</translation>
    </message>
    <message>
        <source>Picture, PNG</source>
        <translation>Bild, PNG</translation>
    </message>
    <message>
        <source>The trajectory on show has no times. Record the device and export the recording.</source>
        <translation>Die angezeigte Trajektorie hat keine Zeitstempel. Das Gerät aufzeichnen und die Aufzeichnung exportieren.</translation>
    </message>
    <message>
        <source>Exporting to %1</source>
        <translation>Export nach %1</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Save the &amp;view as PNG…</source>
        <translation>&amp;Ansicht als PNG speichern…</translation>
    </message>
</context>
<context>
    <name>lidarscope::ExportJob</name>
    <message>
        <source>The export was cancelled, and no file was written.</source>
        <translation>Der Export wurde abgebrochen, und keine Datei wurde geschrieben.</translation>
    </message>
    <message>
        <source>%1 is not a plain file, so it cannot be read again.</source>
        <translation>%1 ist keine gewöhnliche Datei und lässt sich daher nicht erneut lesen.</translation>
    </message>
    <message>
        <source>Damaged packets left out: %1.</source>
        <translation>Ausgelassene beschädigte Pakete: %1.</translation>
    </message>
    <message>
        <source>This is the map on show, thinned to one point in each cube of %1 cm.</source>
        <translation>Dies ist die angezeigte Karte, ausgedünnt auf einen Punkt je Würfel von %1 cm.</translation>
    </message>
    <message>
        <source>This is the latest scan only.</source>
        <translation>Dies ist nur der letzte Scan.</translation>
    </message>
    <message>
        <source>For every point, record the device and export the recording.</source>
        <translation>Für alle Punkte das Gerät aufzeichnen und die Aufzeichnung exportieren.</translation>
    </message>
</context>
<context>
    <name>lidarscope::FieldTreeModel</name>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
</context>
<context>
    <name>lidarscope::FindingsList</name>
    <message numerus="yes">
        <source>%n more under Device</source>
        <translation>
            <numerusform>%n weiterer unter „Gerät“</numerusform>
            <numerusform>%n weitere unter „Gerät“</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>lidarscope::FoundDevices</name>
    <message>
        <source>Devices found on the network</source>
        <translation>Im Netzwerk gefundene Geräte</translation>
    </message>
    <message>
        <source>Found on the network</source>
        <translation>Im Netzwerk gefunden</translation>
    </message>
    <message>
        <source>Looking for devices that announce themselves. None has so far.</source>
        <translation>Suche nach Geräten, die sich melden. Bisher keines.</translation>
    </message>
</context>
<context>
    <name>lidarscope::HexDialog</name>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Decode or send a packet</source>
        <translation>Paket dekodieren oder senden</translation>
    </message>
    <message>
        <source>Decode a packet</source>
        <translation>Paket dekodieren</translation>
    </message>
    <message>
        <source>Raw hex</source>
        <translation>Rohdaten in Hex</translation>
    </message>
    <message>
        <source>From the device</source>
        <translation>Vom Gerät</translation>
    </message>
    <message>
        <source>To the device</source>
        <translation>Zum Gerät</translation>
    </message>
    <message>
        <source>Bytes in hex</source>
        <translation>Bytes in Hex</translation>
    </message>
    <message>
        <source>Paste or type hex, or choose a packet to build it from its fields.</source>
        <translation>Hex einfügen oder eingeben, oder ein Paket wählen und aus seinen Feldern aufbauen.</translation>
    </message>
    <message>
        <source>Packet</source>
        <translation>Paket</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wird gesendet…</translation>
    </message>
    <message>
        <source>Sent %1 B. Any answer is in the packet list.</source>
        <translation>%1 B gesendet. Eine Antwort steht gegebenenfalls in der Paketliste.</translation>
    </message>
    <message>
        <source>Send a packet</source>
        <translation>Paket senden</translation>
    </message>
</context>
<context>
    <name>lidarscope::HexView</name>
    <message>
        <source>Packet bytes</source>
        <translation>Paketbytes</translation>
    </message>
</context>
<context>
    <name>lidarscope::HttpLink</name>
    <message>
        <source>The reply from %1 is larger than the %2 KiB that Lidarscope accepts.</source>
        <translation>Die Antwort von %1 ist größer als die %2 KiB, die Lidarscope annimmt.</translation>
    </message>
</context>
<context>
    <name>lidarscope::ImagePane</name>
    <message>
        <source>%L1 px</source>
        <translation>%L1 px</translation>
    </message>
    <message>
        <source>%L1 m</source>
        <translation>%L1 m</translation>
    </message>
    <message>
        <source>grey %1</source>
        <translation>Grauwert %1</translation>
    </message>
    <message>
        <source>no match</source>
        <translation>keine Zuordnung</translation>
    </message>
    <message>
        <source>%1, depth %2</source>
        <translation>%1, Tiefe %2</translation>
    </message>
    <message>
        <source>%1, not calibrated</source>
        <translation>%1, nicht kalibriert</translation>
    </message>
    <message>
        <source>No pixel has a match.</source>
        <translation>Kein Pixel ist zugeordnet.</translation>
    </message>
    <message>
        <source>%1   black: no match</source>
        <translation>%1   schwarz: keine Zuordnung</translation>
    </message>
</context>
<context>
    <name>lidarscope::ImageView</name>
    <message>
        <source>Freeze</source>
        <translation>Standbild</translation>
    </message>
    <message>
        <source>Frame history</source>
        <translation>Bildverlauf</translation>
    </message>
    <message>
        <source>Step back through the last frames</source>
        <translation>Durch die letzten Bilder zurückgehen</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>No images yet. Start the cameras under Actions, in the side panel.
If they run and nothing comes, look for missing fragments in the packet list.</source>
        <translation>Noch keine Bilder. Die Kameras in der Seitenleiste unter „Aktionen“ starten.
Laufen sie und nichts kommt an, in der Paketliste nach fehlenden Fragmenten suchen.</translation>
    </message>
</context>
<context>
    <name>lidarscope::Inspector</name>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>Pakete</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Hold the list still. What arrives meanwhile is added afterwards.</source>
        <translation>Die Liste anhalten. Was inzwischen ankommt, wird danach ergänzt.</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Folgen</translation>
    </message>
    <message>
        <source>Keep the latest packet on show</source>
        <translation>Immer das neueste Paket zeigen</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Empty the list</source>
        <translation>Die Liste leeren</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Typen</translation>
    </message>
    <message>
        <source>Show counts and rates by type</source>
        <translation>Anzahl und Raten nach Typ zeigen</translation>
    </message>
    <message>
        <source>Hex…</source>
        <translation>Hex…</translation>
    </message>
    <message>
        <source>Paste hex to decode it, or compose a packet and send it</source>
        <translation>Hex zum Dekodieren einfügen oder ein Paket erstellen und senden</translation>
    </message>
    <message>
        <source>Copy bytes as hex</source>
        <translation>Bytes als Hex kopieren</translation>
    </message>
    <message>
        <source>Copy bytes as a C array</source>
        <translation>Bytes als C-Array kopieren</translation>
    </message>
    <message>
        <source>Copy packet as JSON</source>
        <translation>Paket als JSON kopieren</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy the chosen packet, field or bytes</source>
        <translation>Das gewählte Paket, Feld oder die Bytes kopieren</translation>
    </message>
    <message>
        <source>Packet list</source>
        <translation>Paketliste</translation>
    </message>
    <message>
        <source>Packet fields</source>
        <translation>Paketfelder</translation>
    </message>
    <message>
        <source>%1 listed</source>
        <translation>%1 gelistet</translation>
    </message>
    <message>
        <source>%1 of %2 listed</source>
        <translation>%1 von %2 gelistet</translation>
    </message>
    <message>
        <source>filtering…</source>
        <translation>wird gefiltert…</translation>
    </message>
    <message>
        <source>%1 waiting</source>
        <translation>%1 wartend</translation>
    </message>
    <message>
        <source>Filter: type == odometry &amp;&amp; position.x &gt; 2</source>
        <translation>Filter: type == odometry &amp;&amp; position.x &gt; 2</translation>
    </message>
    <message>
        <source>Examples: !ok, direction == out, bytes contains fa:5a. Down lists names.</source>
        <translation>Beispiele: !ok, direction == out, bytes contains fa:5a. Pfeil nach unten listet Namen auf.</translation>
    </message>
    <message>
        <source>Find: !ok</source>
        <translation>Suchen: !ok</translation>
    </message>
    <message>
        <source>Go to the next packet that matches (Enter or F3), or the one before (Shift+F3)</source>
        <translation>Zum nächsten passenden Paket (Eingabe oder F3) oder zum vorigen (Umschalt+F3)</translation>
    </message>
    <message>
        <source>Find next</source>
        <translation>Weitersuchen</translation>
    </message>
    <message>
        <source>Find previous</source>
        <translation>Rückwärts suchen</translation>
    </message>
    <message>
        <source>No packet in the list matches.</source>
        <translation>Kein Paket in der Liste passt.</translation>
    </message>
    <message>
        <source>Nothing matches, and &quot;%1&quot; is not among the fields seen so far.</source>
        <translation>Nichts passt, und „%1“ ist nicht unter den bisher gesehenen Feldern.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>The packet of that point has left the list.</source>
        <translation>Das Paket dieses Punkts ist nicht mehr in der Liste.</translation>
    </message>
    <message>
        <source>The filter hid that packet, so it was cleared.</source>
        <translation>Der Filter verbarg dieses Paket und wurde daher geleert.</translation>
    </message>
    <message>
        <source>The points of this packet are compressed, so that one has no bytes of its own.</source>
        <translation>Die Punkte dieses Pakets sind komprimiert, daher hat dieser keine eigenen Bytes.</translation>
    </message>
    <message>
        <source>Choose a packet to see its fields.</source>
        <translation>Ein Paket wählen, um seine Felder zu sehen.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln older one(s) dropped</source>
        <translation>
            <numerusform>%Ln älteres verworfen</numerusform>
            <numerusform>%Ln ältere verworfen</numerusform>
        </translation>
    </message>
    <message>
        <source>No packets yet.</source>
        <translation>Noch keine Pakete.</translation>
    </message>
    <message>
        <source>No packet matches the filter.</source>
        <translation>Kein Paket passt zum Filter.</translation>
    </message>
    <message>
        <source>Filter packets</source>
        <translation>Pakete filtern</translation>
    </message>
    <message>
        <source>Find a packet</source>
        <translation>Paket suchen</translation>
    </message>
    <message>
        <source>This point is older than the latest frames, so it no longer leads to its packet.</source>
        <translation>Dieser Punkt ist älter als die letzten Frames und führt daher nicht mehr zu seinem Paket.</translation>
    </message>
</context>
<context>
    <name>lidarscope::JoinedPage</name>
    <message>
        <source>Save on the scanner</source>
        <translation>Im Scanner speichern</translation>
    </message>
    <message>
        <source>This computer must be on the same network to open it.
Save first, so that the scanner keeps the network when it is switched off.</source>
        <translation>Zum Öffnen muss dieser Computer im selben Netzwerk sein.
Vorher speichern, damit der Scanner das Netzwerk nach dem Ausschalten behält.</translation>
    </message>
    <message>
        <source>The scanner is on &quot;%1&quot;</source>
        <translation>Der Scanner ist in „%1“</translation>
    </message>
</context>
<context>
    <name>lidarscope::Label</name>
    <message>
        <source>Not a packet</source>
        <translation>Kein Paket</translation>
    </message>
    <message>
        <source>Cut short</source>
        <translation>Abgeschnitten</translation>
    </message>
    <message>
        <source>Wrong checksum</source>
        <translation>Prüfsumme falsch</translation>
    </message>
    <message>
        <source>Wrong length</source>
        <translation>Länge falsch</translation>
    </message>
    <message>
        <source>Too large</source>
        <translation>Zu groß</translation>
    </message>
    <message>
        <source>Malformed</source>
        <translation>Ungültig</translation>
    </message>
    <message>
        <source>Bad compression</source>
        <translation>Kompression defekt</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>Zweifelhaft</translation>
    </message>
    <message>
        <source>Fragments missing</source>
        <translation>Fragmente fehlen</translation>
    </message>
    <message>
        <source>Unexpected</source>
        <translation>Unerwartet</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>HTTP status</source>
        <translation>HTTP-Status</translation>
    </message>
    <message>
        <source>Body</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Job</translation>
    </message>
    <message>
        <source>Control points</source>
        <translation>Passpunkte</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>Kameras</translation>
    </message>
    <message>
        <source>Motor</source>
        <translation>Motor</translation>
    </message>
    <message>
        <source>WiFi</source>
        <translation>WLAN</translation>
    </message>
    <message>
        <source>RTK</source>
        <translation>RTK</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Wartung</translation>
    </message>
    <message>
        <source>Start job</source>
        <translation>Job starten</translation>
    </message>
    <message>
        <source>End job</source>
        <translation>Job beenden</translation>
    </message>
    <message>
        <source>Read the job status</source>
        <translation>Jobstatus lesen</translation>
    </message>
    <message>
        <source>Read the mapping state</source>
        <translation>Kartierungsstatus lesen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add control point (SLAM2000)</source>
        <translation>Passpunkt hinzufügen (SLAM2000)</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>List control points</source>
        <translation>Passpunkte auflisten</translation>
    </message>
    <message>
        <source>Read the versions</source>
        <translation>Versionen lesen</translation>
    </message>
    <message>
        <source>Read the serial number</source>
        <translation>Seriennummer lesen</translation>
    </message>
    <message>
        <source>Read the main board</source>
        <translation>Hauptplatine auslesen</translation>
    </message>
    <message>
        <source>Explain the status words</source>
        <translation>Statuswörter erklären</translation>
    </message>
    <message>
        <source>Read the battery</source>
        <translation>Akku auslesen</translation>
    </message>
    <message>
        <source>Read the storage</source>
        <translation>Speicher auslesen</translation>
    </message>
    <message>
        <source>Read the running state</source>
        <translation>Betriebsstatus lesen</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>Uhr stellen</translation>
    </message>
    <message>
        <source>Read the clock</source>
        <translation>Uhr lesen</translation>
    </message>
    <message>
        <source>Look up a time zone</source>
        <translation>Zeitzone nachschlagen</translation>
    </message>
    <message>
        <source>Read the project</source>
        <translation>Projekt lesen</translation>
    </message>
    <message>
        <source>Set the project</source>
        <translation>Projekt festlegen</translation>
    </message>
    <message>
        <source>Take a picture</source>
        <translation>Foto aufnehmen</translation>
    </message>
    <message>
        <source>Read the cameras</source>
        <translation>Kameras auslesen</translation>
    </message>
    <message>
        <source>Control a camera</source>
        <translation>Kamera steuern</translation>
    </message>
    <message>
        <source>Read the motor board</source>
        <translation>Motorplatine auslesen</translation>
    </message>
    <message>
        <source>Set the motor speed</source>
        <translation>Motordrehzahl setzen</translation>
    </message>
    <message>
        <source>Set the run mode</source>
        <translation>Betriebsart setzen</translation>
    </message>
    <message>
        <source>Read the WiFi band</source>
        <translation>WLAN-Band lesen</translation>
    </message>
    <message>
        <source>Set the WiFi band</source>
        <translation>WLAN-Band setzen</translation>
    </message>
    <message>
        <source>Read the NTRIP settings</source>
        <translation>NTRIP-Einstellungen lesen</translation>
    </message>
    <message>
        <source>Set the NTRIP caster</source>
        <translation>NTRIP-Caster setzen</translation>
    </message>
    <message>
        <source>Set the NTRIP account</source>
        <translation>NTRIP-Konto setzen</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neu starten</translation>
    </message>
    <message>
        <source>Power-cycle</source>
        <translation>Aus- und einschalten</translation>
    </message>
    <message>
        <source>Format the storage</source>
        <translation>Speicher formatieren</translation>
    </message>
    <message>
        <source>Stream</source>
        <translation>Datenstrom</translation>
    </message>
    <message>
        <source>Clouds (version 1)</source>
        <translation>Punktwolken (Version 1)</translation>
    </message>
    <message>
        <source>Poses (version 1)</source>
        <translation>Posen (Version 1)</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Time of week</source>
        <translation>Wochenzeit</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Orientation (x, y, z, w)</source>
        <translation>Orientierung (x, y, z, w)</translation>
    </message>
    <message>
        <source>Padding</source>
        <translation>Füllbytes</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>z</source>
        <translation>z</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensität</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>First points</source>
        <translation>Erste Punkte</translation>
    </message>
    <message>
        <source>Each point</source>
        <translation>Jeder Punkt</translation>
    </message>
    <message>
        <source>Poses</source>
        <translation>Posen</translation>
    </message>
    <message>
        <source>Payload length</source>
        <translation>Nutzdatenlänge</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Pose</source>
        <translation>Pose</translation>
    </message>
    <message>
        <source>Cloud</source>
        <translation>Punktwolke</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Akku</translation>
    </message>
    <message>
        <source>Battery temperature</source>
        <translation>Akkutemperatur</translation>
    </message>
    <message>
        <source>Battery voltage</source>
        <translation>Akkuspannung</translation>
    </message>
    <message>
        <source>Battery current</source>
        <translation>Akkustrom</translation>
    </message>
    <message>
        <source>Battery cycles</source>
        <translation>Ladezyklen</translation>
    </message>
    <message>
        <source>Free storage</source>
        <translation>SSD frei</translation>
    </message>
    <message>
        <source>Total storage</source>
        <translation>SSD gesamt</translation>
    </message>
    <message>
        <source>CPU temperature</source>
        <translation>CPU-Temperatur</translation>
    </message>
    <message>
        <source>CPU use</source>
        <translation>CPU-Last</translation>
    </message>
    <message>
        <source>Memory use</source>
        <translation>RAM-Belegung</translation>
    </message>
    <message>
        <source>Recording time</source>
        <translation>Aufnahmedauer</translation>
    </message>
    <message>
        <source>Board temperature</source>
        <translation>Platinentemperatur</translation>
    </message>
    <message>
        <source>FPGA temperature</source>
        <translation>FPGA-Temperatur</translation>
    </message>
    <message>
        <source>Motor speed</source>
        <translation>Motordrehzahl</translation>
    </message>
    <message>
        <source>End any job and restart the scanner. If this stays, it needs service.</source>
        <translation>Laufenden Job beenden und den Scanner neu starten. Bleibt es dabei, muss er zum Service.</translation>
    </message>
    <message>
        <source>Leave the power on until the upgrade has finished.</source>
        <translation>Eingeschaltet lassen, bis das Update fertig ist.</translation>
    </message>
    <message>
        <source>Ask the vendor to activate it.</source>
        <translation>Den Hersteller um die Aktivierung bitten.</translation>
    </message>
    <message>
        <source>Copy old projects off the SSD, and delete them there.</source>
        <translation>Alte Projekte von der SSD kopieren und dort löschen.</translation>
    </message>
    <message>
        <source>Let the scanner warm up.</source>
        <translation>Den Scanner warm werden lassen.</translation>
    </message>
    <message>
        <source>Let the scanner cool down in the shade.</source>
        <translation>Den Scanner im Schatten abkühlen lassen.</translation>
    </message>
    <message>
        <source>Set the clock.</source>
        <translation>Die Uhr stellen.</translation>
    </message>
    <message>
        <source>Check that the SSD is seated and has room.</source>
        <translation>Prüfen, ob die SSD richtig sitzt und Platz hat.</translation>
    </message>
    <message>
        <source>WiFi is down.</source>
        <translation>Das WLAN ist ausgefallen.</translation>
    </message>
    <message>
        <source>The UUID could not be read.</source>
        <translation>Die UUID ließ sich nicht lesen.</translation>
    </message>
    <message>
        <source>The scanner is not activated.</source>
        <translation>Der Scanner ist nicht aktiviert.</translation>
    </message>
    <message>
        <source>It is recording.</source>
        <translation>Aufnahme läuft.</translation>
    </message>
    <message>
        <source>Shutdown flag (meaning unclear).</source>
        <translation>Abschalt-Flag (Bedeutung unklar).</translation>
    </message>
    <message>
        <source>The SSD is unhealthy.</source>
        <translation>Die SSD ist in schlechtem Zustand.</translation>
    </message>
    <message>
        <source>Copy the projects off, then format or replace the SSD.</source>
        <translation>Die Projekte sichern, dann die SSD formatieren oder ersetzen.</translation>
    </message>
    <message>
        <source>SSD USB mount flag (meaning unclear).</source>
        <translation>Flag für USB-Einbindung der SSD (Bedeutung unklar).</translation>
    </message>
    <message>
        <source>Mapping has failed.</source>
        <translation>Die Kartierung ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>End the job, and start a new one.</source>
        <translation>Den Job beenden und einen neuen starten.</translation>
    </message>
    <message>
        <source>Less than 20 GB is free.</source>
        <translation>Weniger als 20 GB sind frei.</translation>
    </message>
    <message>
        <source>Less than 10 GB is free, so no job can run.</source>
        <translation>Weniger als 10 GB sind frei, daher kann kein Job laufen.</translation>
    </message>
    <message>
        <source>The network is down.</source>
        <translation>Das Netzwerk ist ausgefallen.</translation>
    </message>
    <message>
        <source>The RTK module is offline.</source>
        <translation>Das RTK-Modul ist offline.</translation>
    </message>
    <message>
        <source>If the job needs RTK, check that the module is attached.</source>
        <translation>Wenn der Job RTK braucht, prüfen, ob das Modul angeschlossen ist.</translation>
    </message>
    <message>
        <source>The RTK module is being upgraded.</source>
        <translation>Das RTK-Modul wird aktualisiert.</translation>
    </message>
    <message>
        <source>RTK corrections have timed out.</source>
        <translation>Die RTK-Korrekturdaten bleiben aus.</translation>
    </message>
    <message>
        <source>Check the internet connection, the NTRIP caster and the mount point.</source>
        <translation>Internetverbindung, NTRIP-Caster und Mountpoint prüfen.</translation>
    </message>
    <message>
        <source>The NTRIP login is wrong.</source>
        <translation>Die NTRIP-Anmeldung ist falsch.</translation>
    </message>
    <message>
        <source>Check the user and the password in the RTK settings.</source>
        <translation>Benutzer und Passwort in den RTK-Einstellungen prüfen.</translation>
    </message>
    <message>
        <source>Data is ready.</source>
        <translation>Daten stehen bereit.</translation>
    </message>
    <message>
        <source>It is offline.</source>
        <translation>Ist offline.</translation>
    </message>
    <message>
        <source>Its firmware version is wrong.</source>
        <translation>Die Firmware-Version ist falsch.</translation>
    </message>
    <message>
        <source>Update the firmware.</source>
        <translation>Die Firmware aktualisieren.</translation>
    </message>
    <message>
        <source>It is being upgraded.</source>
        <translation>Wird aktualisiert.</translation>
    </message>
    <message>
        <source>The main processor is too cold.</source>
        <translation>Der Hauptprozessor ist zu kalt.</translation>
    </message>
    <message>
        <source>The main processor is too hot.</source>
        <translation>Der Hauptprozessor ist zu heiß.</translation>
    </message>
    <message>
        <source>The FPGA is too cold.</source>
        <translation>Das FPGA ist zu kalt.</translation>
    </message>
    <message>
        <source>The FPGA is too hot.</source>
        <translation>Das FPGA ist zu heiß.</translation>
    </message>
    <message>
        <source>The battery is being upgraded.</source>
        <translation>Der Akku wird aktualisiert.</translation>
    </message>
    <message>
        <source>The battery is offline.</source>
        <translation>Der Akku ist offline.</translation>
    </message>
    <message>
        <source>Check that the battery is seated.</source>
        <translation>Prüfen, ob der Akku richtig sitzt.</translation>
    </message>
    <message>
        <source>The LiDAR&apos;s power is off.</source>
        <translation>Das LiDAR ist stromlos.</translation>
    </message>
    <message>
        <source>Its program file cannot be read.</source>
        <translation>Die Programmdatei ist nicht lesbar.</translation>
    </message>
    <message>
        <source>Its program did not load.</source>
        <translation>Das Programm wurde nicht geladen.</translation>
    </message>
    <message>
        <source>Its version could not be read.</source>
        <translation>Die Version ließ sich nicht lesen.</translation>
    </message>
    <message>
        <source>It is not ready.</source>
        <translation>Ist nicht bereit.</translation>
    </message>
    <message>
        <source>Its time is not calibrated.</source>
        <translation>Die Zeit ist nicht kalibriert.</translation>
    </message>
    <message>
        <source>There is no external PPS signal.</source>
        <translation>Es gibt kein externes PPS-Signal.</translation>
    </message>
    <message>
        <source>GNSS time messages (RMC) have timed out.</source>
        <translation>GNSS-Zeitnachrichten (RMC) bleiben aus.</translation>
    </message>
    <message>
        <source>GNSS time messages (RMC) are faulty.</source>
        <translation>GNSS-Zeitnachrichten (RMC) sind fehlerhaft.</translation>
    </message>
    <message>
        <source>The encoder&apos;s resolution is wrong.</source>
        <translation>Die Auflösung des Drehgebers ist falsch.</translation>
    </message>
    <message>
        <source>The encoder&apos;s signal is faulty.</source>
        <translation>Das Signal des Drehgebers ist fehlerhaft.</translation>
    </message>
    <message>
        <source>Encoder phase A is faulty.</source>
        <translation>Spur A des Drehgebers ist fehlerhaft.</translation>
    </message>
    <message>
        <source>Encoder phase B is faulty.</source>
        <translation>Spur B des Drehgebers ist fehlerhaft.</translation>
    </message>
    <message>
        <source>Encoder phase Z is faulty.</source>
        <translation>Spur Z des Drehgebers ist fehlerhaft.</translation>
    </message>
    <message>
        <source>The IMU is not configured.</source>
        <translation>Die IMU ist nicht konfiguriert.</translation>
    </message>
    <message>
        <source>The real-time clock is not configured.</source>
        <translation>Die Echtzeituhr ist nicht konfiguriert.</translation>
    </message>
    <message>
        <source>The real-time clock has lost its power.</source>
        <translation>Die Echtzeituhr war stromlos.</translation>
    </message>
    <message>
        <source>Its data is faulty.</source>
        <translation>Die Daten sind fehlerhaft.</translation>
    </message>
    <message>
        <source>Reading its data has stalled.</source>
        <translation>Das Lesen der Daten stockt.</translation>
    </message>
    <message>
        <source>Time synchronisation flag (meaning unclear).</source>
        <translation>Zeitsynchronisations-Flag (Bedeutung unklar).</translation>
    </message>
    <message>
        <source>Writing its data has stalled.</source>
        <translation>Das Schreiben der Daten stockt.</translation>
    </message>
    <message>
        <source>Online flag (meaning unclear).</source>
        <translation>Online-Flag (Bedeutung unklar).</translation>
    </message>
    <message>
        <source>Accelerometer flag (meaning unclear).</source>
        <translation>Beschleunigungssensor-Flag (Bedeutung unklar).</translation>
    </message>
    <message>
        <source>Gyroscope flag (meaning unclear).</source>
        <translation>Gyroskop-Flag (Bedeutung unklar).</translation>
    </message>
    <message>
        <source>Barometer flag (meaning unclear).</source>
        <translation>Barometer-Flag (Bedeutung unklar).</translation>
    </message>
    <message>
        <source>Magnetometer flag (meaning unclear).</source>
        <translation>Magnetometer-Flag (Bedeutung unklar).</translation>
    </message>
    <message>
        <source>Completion flag (meaning unclear).</source>
        <translation>Abschluss-Flag (Bedeutung unklar).</translation>
    </message>
    <message>
        <source>Correctness flag (meaning unclear).</source>
        <translation>Korrektheits-Flag (Bedeutung unklar).</translation>
    </message>
    <message>
        <source>The PPS signal has stalled.</source>
        <translation>Das PPS-Signal stockt.</translation>
    </message>
    <message>
        <source>The time message is missing.</source>
        <translation>Die Zeitnachricht fehlt.</translation>
    </message>
    <message>
        <source>It is disconnected.</source>
        <translation>Ist getrennt.</translation>
    </message>
    <message>
        <source>It sends no data.</source>
        <translation>Sendet keine Daten.</translation>
    </message>
    <message>
        <source>Its data cannot be written.</source>
        <translation>Die Daten lassen sich nicht schreiben.</translation>
    </message>
    <message>
        <source>Its data is written too slowly.</source>
        <translation>Die Daten werden zu langsam geschrieben.</translation>
    </message>
    <message>
        <source>It is not synchronised.</source>
        <translation>Ist nicht synchronisiert.</translation>
    </message>
    <message>
        <source>Its internal temperature is out of range.</source>
        <translation>Die Innentemperatur liegt außerhalb des Bereichs.</translation>
    </message>
    <message>
        <source>Its surroundings are too hot.</source>
        <translation>Die Umgebung ist zu heiß.</translation>
    </message>
    <message>
        <source>It has stopped because of its temperature.</source>
        <translation>Hat wegen der Temperatur gestoppt.</translation>
    </message>
    <message>
        <source>Its power supply is faulty.</source>
        <translation>Die Stromversorgung ist fehlerhaft.</translation>
    </message>
    <message>
        <source>Try a charged battery.</source>
        <translation>Einen geladenen Akku versuchen.</translation>
    </message>
    <message>
        <source>Its parameters are faulty.</source>
        <translation>Die Parameter sind fehlerhaft.</translation>
    </message>
    <message>
        <source>Its scanning unit is recovering.</source>
        <translation>Die Scaneinheit wird wiederhergestellt.</translation>
    </message>
    <message>
        <source>Its scanning unit is faulty.</source>
        <translation>Die Scaneinheit ist fehlerhaft.</translation>
    </message>
    <message>
        <source>Its upgrade is done.</source>
        <translation>Das Update ist abgeschlossen.</translation>
    </message>
    <message>
        <source>Its GPS signal is faulty.</source>
        <translation>Das GPS-Signal ist fehlerhaft.</translation>
    </message>
    <message>
        <source>Its PPS signal is faulty.</source>
        <translation>Das PPS-Signal ist fehlerhaft.</translation>
    </message>
    <message>
        <source>The optical camera&apos;s pipeline has failed.</source>
        <translation>Die Pipeline der optischen Kamera ist ausgefallen.</translation>
    </message>
    <message>
        <source>The optical camera&apos;s recording has failed.</source>
        <translation>Die Aufnahme der optischen Kamera ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The optical camera&apos;s data sharing has failed.</source>
        <translation>Die Datenfreigabe der optischen Kamera ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The optical camera&apos;s YUV sharing has failed.</source>
        <translation>Die YUV-Freigabe der optischen Kamera ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The optical camera&apos;s snapshot has failed.</source>
        <translation>Das Einzelbild der optischen Kamera ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The optical camera&apos;s burst has failed.</source>
        <translation>Das Serienbild der optischen Kamera ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The colour camera&apos;s pipeline has failed.</source>
        <translation>Die Pipeline der Farbkamera ist ausgefallen.</translation>
    </message>
    <message>
        <source>The colour camera&apos;s recording has failed.</source>
        <translation>Die Aufnahme der Farbkamera ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The colour camera&apos;s data sharing has failed.</source>
        <translation>Die Datenfreigabe der Farbkamera ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The colour camera&apos;s YUV sharing has failed.</source>
        <translation>Die YUV-Freigabe der Farbkamera ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The colour camera&apos;s snapshot has failed.</source>
        <translation>Das Einzelbild der Farbkamera ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The colour camera&apos;s burst has failed.</source>
        <translation>Das Serienbild der Farbkamera ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>Microcontroller</source>
        <translation>Mikrocontroller</translation>
    </message>
    <message>
        <source>FPGA</source>
        <translation>FPGA</translation>
    </message>
    <message>
        <source>Precision IMU</source>
        <translation>Präzisions-IMU</translation>
    </message>
    <message>
        <source>IMU</source>
        <translation>IMU</translation>
    </message>
    <message>
        <source>Encoder</source>
        <translation>Drehgeber</translation>
    </message>
    <message>
        <source>Time synchronisation</source>
        <translation>Zeitsynchronisation</translation>
    </message>
    <message>
        <source>LiDAR</source>
        <translation>LiDAR</translation>
    </message>
    <message>
        <source>Main processor</source>
        <translation>Hauptprozessor</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Networks</source>
        <translation>Netzwerke</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Access point</source>
        <translation>Access Point</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Flags</translation>
    </message>
    <message>
        <source>Text prefix</source>
        <translation>Textpräfix</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Nutzdaten</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Spare element</source>
        <translation>Zusatzelement</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Microseconds</source>
        <translation>Mikrosekunden</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>Entfernungen</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Position x</source>
        <translation>Position x</translation>
    </message>
    <message>
        <source>Position y</source>
        <translation>Position y</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Kurs</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Turn rate</source>
        <translation>Drehrate</translation>
    </message>
    <message>
        <source>Left stall</source>
        <translation>Links blockiert</translation>
    </message>
    <message>
        <source>Right stall</source>
        <translation>Rechts blockiert</translation>
    </message>
    <message>
        <source>Laser</source>
        <translation>Laser</translation>
    </message>
    <message>
        <source>Odometry</source>
        <translation>Odometrie</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Argumente</translation>
    </message>
    <message>
        <source>Left, right and disparity</source>
        <translation>Links, rechts und Disparität</translation>
    </message>
    <message>
        <source>Left and disparity</source>
        <translation>Links und Disparität</translation>
    </message>
    <message>
        <source>Left and right</source>
        <translation>Links und rechts</translation>
    </message>
    <message>
        <source>Left and right, not rectified</source>
        <translation>Links und rechts, nicht rektifiziert</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Bildrate</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>Frame number</source>
        <translation>Bildnummer</translation>
    </message>
    <message>
        <source>Disparities</source>
        <translation>Disparitäten</translation>
    </message>
    <message>
        <source>Stereo post-filter</source>
        <translation>Stereo-Nachfilter</translation>
    </message>
    <message>
        <source>HDR</source>
        <translation>HDR</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Automatic exposure</source>
        <translation>Autom. Belichtung</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Abklingen</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>White balance</source>
        <translation>Weißabgleich</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Intrinsics</source>
        <translation>Intrinsik</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>Verzeichnung</translation>
    </message>
    <message>
        <source>Rectification</source>
        <translation>Rektifizierung</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Projektion</translation>
    </message>
    <message>
        <source>Focal length x</source>
        <translation>Brennweite x</translation>
    </message>
    <message>
        <source>Focal length y</source>
        <translation>Brennweite y</translation>
    </message>
    <message>
        <source>Centre x</source>
        <translation>Hauptpunkt x</translation>
    </message>
    <message>
        <source>Centre y</source>
        <translation>Hauptpunkt y</translation>
    </message>
    <message>
        <source>Translation x</source>
        <translation>Translation x</translation>
    </message>
    <message>
        <source>Translation y</source>
        <translation>Translation y</translation>
    </message>
    <message>
        <source>Translation z</source>
        <translation>Translation z</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Rollwinkel</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Nickwinkel</translation>
    </message>
    <message>
        <source>Yaw</source>
        <translation>Gierwinkel</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modi</translation>
    </message>
    <message>
        <source>Streams</source>
        <translation>Datenströme</translation>
    </message>
    <message>
        <source>Second knee</source>
        <translation>Zweiter Kniepunkt</translation>
    </message>
    <message>
        <source>First knee</source>
        <translation>Erster Kniepunkt</translation>
    </message>
    <message>
        <source>Level of the third slope</source>
        <translation>Pegel des dritten Segments</translation>
    </message>
    <message>
        <source>Level of the second slope</source>
        <translation>Pegel des zweiten Segments</translation>
    </message>
    <message>
        <source>Slopes</source>
        <translation>Segmente</translation>
    </message>
    <message>
        <source>Rectified</source>
        <translation>Rektifiziert</translation>
    </message>
    <message>
        <source>Frame numbers</source>
        <translation>Bildnummern</translation>
    </message>
    <message>
        <source>Left camera</source>
        <translation>Linke Kamera</translation>
    </message>
    <message>
        <source>Right camera</source>
        <translation>Rechte Kamera</translation>
    </message>
    <message>
        <source>Spindle angle</source>
        <translation>Spindelwinkel</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramm</translation>
    </message>
    <message>
        <source>Left image</source>
        <translation>Linkes Bild</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Bits a pixel</source>
        <translation>Bits pro Pixel</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>Disparity</source>
        <translation>Disparität</translation>
    </message>
    <message>
        <source>Right image</source>
        <translation>Rechtes Bild</translation>
    </message>
    <message>
        <source>Magic</source>
        <translation>Magic-Wert</translation>
    </message>
    <message>
        <source>Sequence number</source>
        <translation>Sequenznummer</translation>
    </message>
    <message>
        <source>Message length</source>
        <translation>Nachrichtenlänge</translation>
    </message>
    <message>
        <source>Protocol version</source>
        <translation>Protokollversion</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Fragment offset</source>
        <translation>Fragment-Offset</translation>
    </message>
    <message>
        <source>Message id</source>
        <translation>Nachrichten-ID</translation>
    </message>
    <message>
        <source>Number of fragments</source>
        <translation>Anzahl der Fragmente</translation>
    </message>
    <message>
        <source>Fragment index</source>
        <translation>Fragmentindex</translation>
    </message>
    <message>
        <source>Nanoseconds</source>
        <translation>Nanosekunden</translation>
    </message>
    <message>
        <source>Scan counter</source>
        <translation>Scanzähler</translation>
    </message>
    <message>
        <source>Start time</source>
        <translation>Startzeit</translation>
    </message>
    <message>
        <source>End time</source>
        <translation>Endzeit</translation>
    </message>
    <message>
        <source>Spindle angle at the start</source>
        <translation>Spindelwinkel am Anfang</translation>
    </message>
    <message>
        <source>Spindle angle at the end</source>
        <translation>Spindelwinkel am Ende</translation>
    </message>
    <message>
        <source>Intensities</source>
        <translation>Intensitäten</translation>
    </message>
    <message>
        <source>Laser to spindle</source>
        <translation>Laser zu Spindel</translation>
    </message>
    <message>
        <source>Spindle to camera</source>
        <translation>Spindel zu Kamera</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Header</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialekt</translation>
    </message>
    <message>
        <source>Message version</source>
        <translation>Nachrichtenversion</translation>
    </message>
    <message>
        <source>Further bytes</source>
        <translation>Weitere Bytes</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Timed out</source>
        <translation>Zeitüberschreitung</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Unsupported</source>
        <translation>Nicht unterstützt</translation>
    </message>
    <message>
        <source>Unknown command</source>
        <translation>Unbekannter Befehl</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>Ausnahme</translation>
    </message>
    <message>
        <source>SL</source>
        <translation>SL</translation>
    </message>
    <message>
        <source>S7</source>
        <translation>S7</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>S7S</source>
        <translation>S7S</translation>
    </message>
    <message>
        <source>S21</source>
        <translation>S21</translation>
    </message>
    <message>
        <source>CMV2000 grey</source>
        <translation>CMV2000 monochrom</translation>
    </message>
    <message>
        <source>CMV2000 colour</source>
        <translation>CMV2000 Farbe</translation>
    </message>
    <message>
        <source>CMV4000 grey</source>
        <translation>CMV4000 monochrom</translation>
    </message>
    <message>
        <source>CMV4000 colour</source>
        <translation>CMV4000 Farbe</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Internal</source>
        <translation>Intern</translation>
    </message>
    <message>
        <source>External</source>
        <translation>Extern</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Build date</source>
        <translation>Build-Datum</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>Hardware magic</source>
        <translation>Hardware-Magic</translation>
    </message>
    <message>
        <source>FPGA DNA</source>
        <translation>FPGA-DNA</translation>
    </message>
    <message>
        <source>Unit OK</source>
        <translation>Gerät OK</translation>
    </message>
    <message>
        <source>Laser OK</source>
        <translation>Laser OK</translation>
    </message>
    <message>
        <source>Motor OK</source>
        <translation>Motor OK</translation>
    </message>
    <message>
        <source>Cameras OK</source>
        <translation>Kameras OK</translation>
    </message>
    <message>
        <source>Other flags</source>
        <translation>Weitere Flags</translation>
    </message>
    <message>
        <source>Uptime</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>Power supply temperature</source>
        <translation>Netzteiltemperatur</translation>
    </message>
    <message>
        <source>Imager temperature</source>
        <translation>Sensortemperatur</translation>
    </message>
    <message>
        <source>Right imager temperature</source>
        <translation>Sensortemperatur rechts</translation>
    </message>
    <message>
        <source>Input voltage</source>
        <translation>Eingangsspannung</translation>
    </message>
    <message>
        <source>Input current</source>
        <translation>Eingangsstrom</translation>
    </message>
    <message>
        <source>FPGA power</source>
        <translation>FPGA-Leistung</translation>
    </message>
    <message>
        <source>Logic power</source>
        <translation>Logik-Leistung</translation>
    </message>
    <message>
        <source>Imager power</source>
        <translation>Sensor-Leistung</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Number of boards</source>
        <translation>Anzahl der Platinen</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>Platinen</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Imager</source>
        <translation>Bildsensor</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>Objektiv</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basislinie</translation>
    </message>
    <message>
        <source>Focal length</source>
        <translation>Brennweite</translation>
    </message>
    <message>
        <source>F-number</source>
        <translation>Blendenzahl</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Leuchten</translation>
    </message>
    <message>
        <source>Gear reduction</source>
        <translation>Untersetzung</translation>
    </message>
    <message>
        <source>LEDs</source>
        <translation>LEDs</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>Tastgrad</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>Blitzen</translation>
    </message>
    <message>
        <source>MTU</source>
        <translation>MTU</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Filler</source>
        <translation>Füllbytes</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>Schnittstelle</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Gateway</translation>
    </message>
    <message>
        <source>Netmask</source>
        <translation>Netzmaske</translation>
    </message>
    <message>
        <source>Streams to change</source>
        <translation>Zu ändernde Datenströme</translation>
    </message>
    <message>
        <source>New values</source>
        <translation>Neue Werte</translation>
    </message>
    <message>
        <source>Streams to change, high</source>
        <translation>Zu ändernde Datenströme, obere Bits</translation>
    </message>
    <message>
        <source>New values, high</source>
        <translation>Neue Werte, obere Bits</translation>
    </message>
    <message>
        <source>Device info</source>
        <translation>Geräteinfo</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Messrate</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>Konfiguration</translation>
    </message>
    <message>
        <source>Configuration result</source>
        <translation>Konfigurationsergebnis</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Express</source>
        <translation>Express</translation>
    </message>
    <message>
        <source>HQ</source>
        <translation>HQ</translation>
    </message>
    <message>
        <source>Ultra</source>
        <translation>Ultra</translation>
    </message>
    <message>
        <source>Dense</source>
        <translation>Dense</translation>
    </message>
    <message>
        <source>Ultra-dense</source>
        <translation>Ultra-dense</translation>
    </message>
    <message>
        <source>Accessory board</source>
        <translation>Zubehörplatine</translation>
    </message>
    <message>
        <source>One packet</source>
        <translation>Ein Paket</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Protection stop</source>
        <translation>Schutzstopp</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Descriptor</source>
        <translation>Deskriptor</translation>
    </message>
    <message>
        <source>Sync</source>
        <translation>Sync</translation>
    </message>
    <message>
        <source>Packet size</source>
        <translation>Paketgröße</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Data type</source>
        <translation>Datentyp</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Firmware, minor</source>
        <translation>Firmware, Nebenversion</translation>
    </message>
    <message>
        <source>Firmware, major</source>
        <translation>Firmware, Hauptversion</translation>
    </message>
    <message>
        <source>Hardware revision</source>
        <translation>Hardware-Revision</translation>
    </message>
    <message>
        <source>Error code</source>
        <translation>Fehlercode</translation>
    </message>
    <message>
        <source>Standard sample time</source>
        <translation>Messzeit Standard</translation>
    </message>
    <message>
        <source>Express sample time</source>
        <translation>Messzeit Express</translation>
    </message>
    <message>
        <source>Accepts PWM</source>
        <translation>Nimmt PWM an</translation>
    </message>
    <message>
        <source>Number of modes</source>
        <translation>Anzahl der Modi</translation>
    </message>
    <message>
        <source>Recommended mode</source>
        <translation>Empfohlener Modus</translation>
    </message>
    <message>
        <source>Motor speed limit</source>
        <translation>Drehzahlgrenze</translation>
    </message>
    <message>
        <source>Sample time</source>
        <translation>Messzeit</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Reichweite</translation>
    </message>
    <message>
        <source>Stream type</source>
        <translation>Datenstromtyp</translation>
    </message>
    <message>
        <source>Preferred speed</source>
        <translation>Bevorzugte Drehzahl</translation>
    </message>
    <message>
        <source>Preferred PWM</source>
        <translation>Bevorzugte PWM</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Lowest motor speed</source>
        <translation>Niedrigste Motordrehzahl</translation>
    </message>
    <message>
        <source>Highest motor speed</source>
        <translation>Höchste Motordrehzahl</translation>
    </message>
    <message>
        <source>MAC address</source>
        <translation>MAC-Adresse</translation>
    </message>
    <message>
        <source>Mode name</source>
        <translation>Modusname</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>Produktname</translation>
    </message>
    <message>
        <source>IP settings</source>
        <translation>IP-Einstellungen</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Prüfsumme</translation>
    </message>
    <message>
        <source>Scan mode</source>
        <translation>Scanmodus</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Entfernung</translation>
    </message>
    <message>
        <source>Starts a revolution</source>
        <translation>Beginnt eine Umdrehung</translation>
    </message>
    <message>
        <source>Cabins</source>
        <translation>Cabins</translation>
    </message>
    <message>
        <source>Device time</source>
        <translation>Gerätezeit</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Messpunkte</translation>
    </message>
    <message>
        <source>CRC-32</source>
        <translation>CRC-32</translation>
    </message>
    <message>
        <source>Inverse of start</source>
        <translation>Startbit invertiert</translation>
    </message>
    <message>
        <source>Quality (0 to 63)</source>
        <translation>Qualität (0 bis 63)</translation>
    </message>
    <message>
        <source>Check bit</source>
        <translation>Prüfbit</translation>
    </message>
    <message>
        <source>Angle, clockwise</source>
        <translation>Winkel, im Uhrzeigersinn</translation>
    </message>
    <message>
        <source>Checksum, low half</source>
        <translation>Prüfsumme, untere Hälfte</translation>
    </message>
    <message>
        <source>Checksum, high half</source>
        <translation>Prüfsumme, obere Hälfte</translation>
    </message>
    <message>
        <source>Start angle, clockwise</source>
        <translation>Startwinkel, im Uhrzeigersinn</translation>
    </message>
    <message>
        <source>Starts the stream</source>
        <translation>Beginnt den Datenstrom</translation>
    </message>
    <message>
        <source>First distance</source>
        <translation>Erste Entfernung</translation>
    </message>
    <message>
        <source>Second distance</source>
        <translation>Zweite Entfernung</translation>
    </message>
    <message>
        <source>First angle correction</source>
        <translation>Erste Winkelkorrektur</translation>
    </message>
    <message>
        <source>Second angle correction</source>
        <translation>Zweite Winkelkorrektur</translation>
    </message>
    <message>
        <source>Distance code</source>
        <translation>Entfernungscode</translation>
    </message>
    <message>
        <source>First delta</source>
        <translation>Erste Differenz</translation>
    </message>
    <message>
        <source>Second delta</source>
        <translation>Zweite Differenz</translation>
    </message>
    <message>
        <source>First quality</source>
        <translation>Erste Qualität</translation>
    </message>
    <message>
        <source>Second quality</source>
        <translation>Zweite Qualität</translation>
    </message>
    <message>
        <source>Quality (0 to 255)</source>
        <translation>Qualität (0 bis 255)</translation>
    </message>
    <message>
        <source>int8</source>
        <translation>int8</translation>
    </message>
    <message>
        <source>uint8</source>
        <translation>uint8</translation>
    </message>
    <message>
        <source>int16</source>
        <translation>int16</translation>
    </message>
    <message>
        <source>uint16</source>
        <translation>uint16</translation>
    </message>
    <message>
        <source>int32</source>
        <translation>int32</translation>
    </message>
    <message>
        <source>uint32</source>
        <translation>uint32</translation>
    </message>
    <message>
        <source>float32</source>
        <translation>float32</translation>
    </message>
    <message>
        <source>float64</source>
        <translation>float64</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Bezugssystem</translation>
    </message>
    <message>
        <source>Number of fields</source>
        <translation>Anzahl der Felder</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Big-endian points</source>
        <translation>Punkte in Big-Endian</translation>
    </message>
    <message>
        <source>Point size</source>
        <translation>Punktgröße</translation>
    </message>
    <message>
        <source>Row size</source>
        <translation>Zeilengröße</translation>
    </message>
    <message>
        <source>Data length</source>
        <translation>Datenlänge</translation>
    </message>
    <message>
        <source>Point data</source>
        <translation>Punktdaten</translation>
    </message>
    <message>
        <source>All points valid</source>
        <translation>Alle Punkte gültig</translation>
    </message>
    <message>
        <source>Compressed</source>
        <translation>Komprimiert</translation>
    </message>
    <message>
        <source>Inflated length</source>
        <translation>Entpackte Länge</translation>
    </message>
    <message>
        <source>Compressed data</source>
        <translation>Komprimierte Daten</translation>
    </message>
    <message>
        <source>Checksum should be</source>
        <translation>Erwartete Prüfsumme</translation>
    </message>
    <message>
        <source>Point cloud</source>
        <translation>Punktwolke</translation>
    </message>
    <message>
        <source>Request MAVLink settings</source>
        <translation>MAVLink-Einstellungen abfragen</translation>
    </message>
    <message>
        <source>Request serial settings</source>
        <translation>Serielle Einstellungen abfragen</translation>
    </message>
    <message>
        <source>Request Ethernet settings</source>
        <translation>Ethernet-Einstellungen abfragen</translation>
    </message>
    <message>
        <source>Request LiDAR type</source>
        <translation>LiDAR-Typ abfragen</translation>
    </message>
    <message>
        <source>MAVLink settings</source>
        <translation>MAVLink-Einstellungen</translation>
    </message>
    <message>
        <source>Serial settings</source>
        <translation>Serielle Einstellungen</translation>
    </message>
    <message>
        <source>Ethernet settings</source>
        <translation>Ethernet-Einstellungen</translation>
    </message>
    <message>
        <source>LiDAR type</source>
        <translation>LiDAR-Typ</translation>
    </message>
    <message>
        <source>Set MAVLink</source>
        <translation>MAVLink einstellen</translation>
    </message>
    <message>
        <source>Set serial</source>
        <translation>Seriell einstellen</translation>
    </message>
    <message>
        <source>Set Ethernet</source>
        <translation>Ethernet einstellen</translation>
    </message>
    <message>
        <source>Set LiDAR type</source>
        <translation>LiDAR-Typ einstellen</translation>
    </message>
    <message>
        <source>Restart odometry</source>
        <translation>Odometrie neu starten</translation>
    </message>
    <message>
        <source>Save PCD</source>
        <translation>PCD speichern</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Quittung</translation>
    </message>
    <message>
        <source>Ping</source>
        <translation>Ping</translation>
    </message>
    <message>
        <source>Livox MID-360</source>
        <translation>Livox MID-360</translation>
    </message>
    <message>
        <source>Ouster OS0-32</source>
        <translation>Ouster OS0-32</translation>
    </message>
    <message>
        <source>Ouster OS0-64</source>
        <translation>Ouster OS0-64</translation>
    </message>
    <message>
        <source>Ouster OS0-128</source>
        <translation>Ouster OS0-128</translation>
    </message>
    <message>
        <source>Livox Avia</source>
        <translation>Livox Avia</translation>
    </message>
    <message>
        <source>Unitree L1</source>
        <translation>Unitree L1</translation>
    </message>
    <message>
        <source>Velodyne Puck</source>
        <translation>Velodyne Puck</translation>
    </message>
    <message>
        <source>SOSLab ML-X</source>
        <translation>SOSLab ML-X</translation>
    </message>
    <message>
        <source>pmd flexx2</source>
        <translation>pmd flexx2</translation>
    </message>
    <message>
        <source>Unknown mode</source>
        <translation>Unbekannter Modus</translation>
    </message>
    <message>
        <source>w</source>
        <translation>w</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>Aktiviert</translation>
    </message>
    <message>
        <source>UDP port</source>
        <translation>UDP-Port</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Time, seconds</source>
        <translation>Zeit, Sekunden</translation>
    </message>
    <message>
        <source>Time, nanoseconds</source>
        <translation>Zeit, Nanosekunden</translation>
    </message>
    <message>
        <source>Orientation</source>
        <translation>Orientierung</translation>
    </message>
    <message>
        <source>Pose covariance</source>
        <translation>Kovarianz der Pose</translation>
    </message>
    <message>
        <source>Linear velocity</source>
        <translation>Lineargeschwindigkeit</translation>
    </message>
    <message>
        <source>Angular velocity</source>
        <translation>Winkelgeschwindigkeit</translation>
    </message>
    <message>
        <source>Velocity covariance</source>
        <translation>Kovarianz der Geschwindigkeit</translation>
    </message>
    <message>
        <source>Save the file</source>
        <translation>Datei speichern</translation>
    </message>
    <message>
        <source>Clear the buffer</source>
        <translation>Puffer leeren</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Antwort auf</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Backward</source>
        <translation>Rückwärts</translation>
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
        <source>Follow the &amp;system</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light, for sunlight</source>
        <translation>&amp;Hell, für Sonnenlicht</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>Gleich</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>Abweichend</translation>
    </message>
    <message>
        <source>Different from the profile: %1.</source>
        <translation>Abweichend vom Profil: %1.</translation>
    </message>
    <message>
        <source>Applied</source>
        <translation>Angewendet</translation>
    </message>
    <message>
        <source>Applied: %1.</source>
        <translation>Angewendet: %1.</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Quittiert</translation>
    </message>
    <message>
        <source>Acknowledged, but not read back: %1.</source>
        <translation>Quittiert, aber nicht zurückgelesen: %1.</translation>
    </message>
    <message>
        <source>Failed: %1.</source>
        <translation>Fehlgeschlagen: %1.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>The link was lost, so these may or may not be applied: %1.</source>
        <translation>Die Verbindung brach ab, daher ist unklar, ob diese angewendet wurden: %1.</translation>
    </message>
    <message>
        <source>Not tried</source>
        <translation>Nicht versucht</translation>
    </message>
    <message>
        <source>Not tried: %1.</source>
        <translation>Nicht versucht: %1.</translation>
    </message>
    <message>
        <source>Travel speed</source>
        <translation>Fahrgeschwindigkeit</translation>
    </message>
    <message>
        <source>Date of manufacture</source>
        <translation>Herstellungsdatum</translation>
    </message>
    <message>
        <source>List of points</source>
        <translation>Punktliste</translation>
    </message>
</context>
<context>
    <name>lidarscope::LanguageMenu</name>
    <message>
        <source>&amp;Language</source>
        <extracomment>Keep the English word beside the translation, for someone who cannot read the language on show.</extracomment>
        <translation>S&amp;prache (Language)</translation>
    </message>
    <message>
        <source>Lidarscope will be in this language when you next start it.</source>
        <translation>Lidarscope verwendet diese Sprache ab dem nächsten Start.</translation>
    </message>
    <message>
        <source>Follow the &amp;system</source>
        <translation>Wie das &amp;System</translation>
    </message>
</context>
<context>
    <name>lidarscope::MainWindow</name>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Add a device…</source>
        <translation>Gerät &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>On a serial port or the network</source>
        <translation>An einem seriellen Port oder im Netzwerk</translation>
    </message>
    <message>
        <source>Set up &amp;WiFi over Bluetooth…</source>
        <translation>&amp;WLAN über Bluetooth einrichten…</translation>
    </message>
    <message>
        <source>Put a Feima scanner on your network</source>
        <translation>Einen Feima-Scanner ins eigene Netzwerk bringen</translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation>&amp;Demo öffnen</translation>
    </message>
    <message>
        <source>Emulated devices scan a building, with no hardware</source>
        <translation>Emulierte Geräte scannen ein Gebäude, ohne Hardware</translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation>Datei ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a file</source>
        <translation>Datei öffnen</translation>
    </message>
    <message>
        <source>&amp;Close the tab</source>
        <translation>Tab &amp;schließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About Lidarscope</source>
        <translation>Über &amp;Lidarscope</translation>
    </message>
    <message>
        <source>Lidarscope %1, on Qt %2</source>
        <translation>Lidarscope %1, mit Qt %2</translation>
    </message>
    <message>
        <source>3D renderer: %1. %2</source>
        <translation>3D-Renderer: %1. %2</translation>
    </message>
    <message>
        <source>software</source>
        <translation>Software</translation>
    </message>
    <message>
        <source>This program links QCustomPlot and Qt HTTP Server, so it is distributed under the GNU General Public License, version 3.</source>
        <translation>Dieses Programm bindet QCustomPlot und Qt HTTP Server ein und wird daher unter der GNU General Public License, Version 3, verbreitet.</translation>
    </message>
    <message>
        <source>About Lidarscope</source>
        <translation>Über Lidarscope</translation>
    </message>
    <message>
        <source>Close the tab</source>
        <translation>Tab schließen</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>Trotzdem schließen</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Quit anyway</source>
        <translation>Trotzdem beenden</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation>Liste &amp;leeren</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Gerät</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>Voll&amp;bild</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>A recording, capture, point cloud, log or raw dump</source>
        <translation>Aufzeichnung, Mitschnitt, Punktwolke, Log oder Rohdaten</translation>
    </message>
</context>
<context>
    <name>lidarscope::MarkerPanel</name>
    <message>
        <source>Control points</source>
        <translation>Passpunkte</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>At x %1, y %2, z %3 m.</source>
        <translation>Bei x %1, y %2, z %3 m.</translation>
    </message>
    <message>
        <source>Its position is not known, so it is not marked in 3D.</source>
        <translation>Seine Position ist unbekannt, daher ist er in 3D nicht markiert.</translation>
    </message>
    <message>
        <source>There are no control points yet. They can be added while a job runs.</source>
        <translation>Es gibt noch keine Passpunkte. Sie lassen sich hinzufügen, während ein Job läuft.</translation>
    </message>
</context>
<context>
    <name>lidarscope::MdnsPort</name>
    <message>
        <source>No network interface has an IPv4 address.</source>
        <translation>Keine Netzwerkschnittstelle hat eine IPv4-Adresse.</translation>
    </message>
    <message>
        <source>Join the network that the device is on.</source>
        <translation>Dem Netzwerk beitreten, in dem das Gerät ist.</translation>
    </message>
    <message>
        <source>mDNS cannot be used on %1: %2.</source>
        <translation>mDNS ist auf %1 nicht nutzbar: %2.</translation>
    </message>
    <message>
        <source>A firewall or a privacy setting may forbid it.</source>
        <translation>Vielleicht verbietet es eine Firewall oder Datenschutzeinstellung.</translation>
    </message>
    <message>
        <source>Type the device&apos;s address instead.</source>
        <translation>Stattdessen die Adresse des Geräts eingeben.</translation>
    </message>
    <message>
        <source>This computer does not send the search for devices: %1.</source>
        <translation>Dieser Computer sendet die Suche nach Geräten nicht: %1.</translation>
    </message>
</context>
<context>
    <name>lidarscope::MeasurementSource</name>
    <message>
        <source>This computer&apos;s clock has jumped by %1 s. It was set, or the computer slept.</source>
        <translation>Die Uhr dieses Computers ist um %1 s gesprungen. Sie wurde gestellt, oder der Computer war im Ruhezustand.</translation>
    </message>
</context>
<context>
    <name>lidarscope::NetworkPage</name>
    <message>
        <source>Network</source>
        <translation>Netzwerk</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Sicherheit</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>Switch to it</source>
        <translation>Dorthin wechseln</translation>
    </message>
    <message>
        <source>Forget it</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Networks in range</source>
        <translation>Netzwerke in Reichweite</translation>
    </message>
    <message>
        <source>Saved networks</source>
        <translation>Gespeicherte Netzwerke</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>WiFi status</source>
        <translation>WLAN-Status</translation>
    </message>
    <message>
        <source>Networks that the scanner hears</source>
        <translation>Netzwerke, die der Scanner empfängt</translation>
    </message>
    <message>
        <source>Pick one, or type a hidden one</source>
        <translation>Eines wählen oder ein verborgenes eingeben</translation>
    </message>
    <message>
        <source>Empty for an open network</source>
        <translation>Leer bei offenem Netzwerk</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>&amp;Passwort</translation>
    </message>
    <message>
        <source>The scanner has no saved network.</source>
        <translation>Der Scanner hat kein gespeichertes Netzwerk.</translation>
    </message>
    <message>
        <source>Save on the scanner</source>
        <translation>Im Scanner speichern</translation>
    </message>
    <message>
        <source>Have the scanner keep this list when it is switched off</source>
        <translation>Der Scanner behält diese Liste nach dem Ausschalten</translation>
    </message>
    <message>
        <source>Hidden network</source>
        <translation>Verborgenes Netzwerk</translation>
    </message>
    <message>
        <source>%1 dBm</source>
        <translation>%1 dBm</translation>
    </message>
    <message>
        <source>No network is listed.</source>
        <translation>Kein Netzwerk aufgeführt.</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Aktiv</translation>
    </message>
</context>
<context>
    <name>lidarscope::Notice</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>lidarscope::PacketListModel</name>
    <message>
        <source>← in</source>
        <translation>← ein</translation>
    </message>
    <message>
        <source>→ out</source>
        <translation>→ aus</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Kurzinfo</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Fehler</translation>
    </message>
</context>
<context>
    <name>lidarscope::PanelLayout</name>
    <message>
        <source>&amp;Side panel</source>
        <translation>&amp;Seitenleiste</translation>
    </message>
    <message>
        <source>Packet &amp;inspector</source>
        <translation>Paket&amp;inspektor</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>Layout &amp;zurücksetzen</translation>
    </message>
</context>
<context>
    <name>lidarscope::ProfileDialog</name>
    <message>
        <source>Profiles</source>
        <translation>Profile</translation>
    </message>
    <message>
        <source>All open &amp;devices of this kind (%1)</source>
        <translation>Alle offenen &amp;Geräte dieser Art (%1)</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>&amp;Anwenden</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Profile %1</source>
        <translation>Profil %1</translation>
    </message>
    <message>
        <source>The profile beside the device</source>
        <translation>Profil und Gerät im Vergleich</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>In the profile</source>
        <translation>Im Profil</translation>
    </message>
    <message>
        <source>On the device</source>
        <translation>Im Gerät</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>Das Gerät ist nicht verbunden.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Writing, and reading back…</source>
        <translation>Schreiben und Zurücklesen…</translation>
    </message>
    <message>
        <source>The list shows the result for each device.</source>
        <translation>Die Liste zeigt das Ergebnis für jedes Gerät.</translation>
    </message>
    <message>
        <source>The device was closed while it was being written to.</source>
        <translation>Das Gerät wurde während des Schreibens geschlossen.</translation>
    </message>
</context>
<context>
    <name>lidarscope::ReadingPlot</name>
    <message>
        <source>Readings to plot</source>
        <translation>Messwerte im Diagramm</translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation>Letzte Minute</translation>
    </message>
    <message>
        <source>Last 10 minutes</source>
        <translation>Letzte 10 Minuten</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Letzte Stunde</translation>
    </message>
    <message>
        <source>The device has reported no readings yet.</source>
        <translation>Das Gerät hat noch keine Messwerte gemeldet.</translation>
    </message>
    <message>
        <source>Tick a reading to plot it.</source>
        <translation>Einen Messwert ankreuzen, um ihn darzustellen.</translation>
    </message>
</context>
<context>
    <name>lidarscope::RecordingControls</name>
    <message>
        <source>Record</source>
        <translation>Aufzeichnen</translation>
    </message>
    <message>
        <source>Save the last minutes</source>
        <translation>Letzte Minuten speichern</translation>
    </message>
    <message>
        <source>Stop recording to %1</source>
        <translation>Aufzeichnung in %1 beenden</translation>
    </message>
    <message>
        <source>Recorded %1 (%2) to %3.</source>
        <translation>%1 (%2) in %3 aufgezeichnet.</translation>
    </message>
    <message>
        <source>Saved the last minutes to %1.</source>
        <translation>Die letzten Minuten wurden in %1 gespeichert.</translation>
    </message>
    <message>
        <source>Save the &amp;last minutes…</source>
        <translation>&amp;Letzte Minuten speichern…</translation>
    </message>
    <message>
        <source>&amp;Record…</source>
        <translation>Auf&amp;zeichnen…</translation>
    </message>
    <message>
        <source>Record everything that the device sends and is sent</source>
        <translation>Alles aufzeichnen, was das Gerät sendet und empfängt</translation>
    </message>
    <message>
        <source>Stop &amp;recording</source>
        <translation>Aufzeichnung &amp;beenden</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Aufzeichnungen</translation>
    </message>
    <message>
        <source>Save the last minutes: the latest packets, and the events among them</source>
        <translation>Letzte Minuten speichern: die neuesten Pakete und die Ereignisse dazwischen</translation>
    </message>
</context>
<context>
    <name>lidarscope::ReplayBar</name>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Go on to the next scan, cloud or image</source>
        <translation>Weiter zum nächsten Scan, Bild oder zur nächsten Punktwolke</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Schleife</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Opening the recording</source>
        <translation>Die Aufzeichnung wird geöffnet</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play or pause the recording</source>
        <translation>Die Aufzeichnung abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Start again at the end</source>
        <translation>Am Ende von vorn beginnen</translation>
    </message>
</context>
<context>
    <name>lidarscope::Ruler</name>
    <message>
        <source>Ruler</source>
        <translation>Lineal</translation>
    </message>
    <message>
        <source>Measure between two clicks (M)</source>
        <translation>Zwischen zwei Klicks messen (M)</translation>
    </message>
    <message>
        <source>Click the first point.</source>
        <translation>Den ersten Punkt anklicken.</translation>
    </message>
    <message>
        <source>Click the second point.</source>
        <translation>Den zweiten Punkt anklicken.</translation>
    </message>
    <message>
        <source>Distance %1 m</source>
        <translation>Abstand %1 m</translation>
    </message>
    <message>
        <source>Distance %1 m (horizontal %2 m, vertical %3 m)</source>
        <translation>Abstand %1 m (horizontal %2 m, vertikal %3 m)</translation>
    </message>
</context>
<context>
    <name>lidarscope::ScanPlot</name>
    <message>
        <source>2D scan</source>
        <translation>2D-Scan</translation>
    </message>
    <message>
        <source>%1, %2 m</source>
        <translation>%1, %2 m</translation>
    </message>
    <message>
        <source>Sample at %1, intensity %2</source>
        <translation>Messpunkt bei %1, Intensität %2</translation>
    </message>
</context>
<context>
    <name>lidarscope::ScanView</name>
    <message>
        <source>No scan yet</source>
        <translation>Noch kein Scan</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Show the whole scan (F). Drag to pan, and scroll to zoom. Click a point to see its packet.</source>
        <translation>Den ganzen Scan zeigen (F). Ziehen verschiebt, Scrollen zoomt. Ein Klick auf einen Punkt zeigt sein Paket.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln return(s) of %1 samples</source>
        <translation>
            <numerusform>%Ln von %1 Messpunkten mit Echo</numerusform>
            <numerusform>%Ln von %1 Messpunkten mit Echo</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>lidarscope::ScannerPage</name>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Search again</source>
        <translation>Erneut suchen</translation>
    </message>
    <message>
        <source>Scanners in range</source>
        <translation>Scanner in Reichweite</translation>
    </message>
    <message>
        <source>Switch the scanner on, close the vendor&apos;s app, and pick the serial number that is on the scanner&apos;s label.</source>
        <translation>Den Scanner einschalten, die Hersteller-App schließen und die Seriennummer von seinem Typenschild wählen.</translation>
    </message>
    <message>
        <source>%1 dBm</source>
        <translation>%1 dBm</translation>
    </message>
    <message>
        <source>Not heard</source>
        <translation>Kein Empfang</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Scanner</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>No scanner has been found.</source>
        <translation>Kein Scanner gefunden.</translation>
    </message>
</context>
<context>
    <name>lidarscope::SerialLink</name>
    <message>
        <source>There is no serial port at %1.</source>
        <translation>Unter %1 gibt es keinen seriellen Port.</translation>
    </message>
    <message>
        <source>The device is unplugged, or has another port name.</source>
        <translation>Das Gerät ist abgezogen oder hat einen anderen Portnamen.</translation>
    </message>
    <message>
        <source>Plug it in, or choose another port.</source>
        <translation>Anstecken oder einen anderen Port wählen.</translation>
    </message>
    <message>
        <source>You have no permission to open %1.</source>
        <translation>Keine Berechtigung, %1 zu öffnen.</translation>
    </message>
    <message>
        <source>Join the group that owns it (%1) and log in again, or add a udev rule. In a container, grant access to the device.</source>
        <translation>Der zugehörigen Gruppe (%1) beitreten und neu anmelden, oder eine udev-Regel anlegen. In einem Container den Zugriff auf das Gerät gewähren.</translation>
    </message>
    <message>
        <source>%1 is busy.</source>
        <translation>%1 ist belegt.</translation>
    </message>
    <message>
        <source>Another program or tab has it open.</source>
        <translation>Ein anderes Programm oder ein anderer Tab hat ihn geöffnet.</translation>
    </message>
    <message>
        <source>Close it there.</source>
        <translation>Dort schließen.</translation>
    </message>
    <message>
        <source>%1 cannot be used as a serial port: %2.</source>
        <translation>%1 ist nicht als serieller Port nutzbar: %2.</translation>
    </message>
    <message>
        <source>Choose another port.</source>
        <translation>Einen anderen Port wählen.</translation>
    </message>
    <message>
        <source>The port %1 takes no more data.</source>
        <translation>Der Port %1 nimmt keine Daten mehr an.</translation>
    </message>
    <message>
        <source>Its driver or the adapter has hung.</source>
        <translation>Sein Treiber oder der Adapter hängt.</translation>
    </message>
    <message>
        <source>Unplug it and plug it back in.</source>
        <translation>Abziehen und wieder anstecken.</translation>
    </message>
</context>
<context>
    <name>lidarscope::ServiceAnnouncer</name>
    <message>
        <source>The name of an mDNS service must take 1 to %1 bytes.</source>
        <translation>Der Name eines mDNS-Dienstes muss 1 bis %1 Bytes lang sein.</translation>
    </message>
    <message>
        <source>Another program keeps the mDNS port, UDP %1, to itself.</source>
        <translation>Ein anderes Programm belegt den mDNS-Port, UDP %1, exklusiv.</translation>
    </message>
    <message>
        <source>The service cannot be announced.</source>
        <translation>Der Dienst lässt sich nicht bekannt geben.</translation>
    </message>
    <message>
        <source>Its address is not the IPv4 address of an interface that carries multicast.</source>
        <translation>Seine Adresse ist nicht die IPv4-Adresse einer multicastfähigen Schnittstelle.</translation>
    </message>
    <message>
        <source>Listen on such an address, or on 0.0.0.0.</source>
        <translation>Auf einer solchen Adresse oder auf 0.0.0.0 lauschen.</translation>
    </message>
</context>
<context>
    <name>lidarscope::Session</name>
    <message>
        <source>This is a file already.</source>
        <translation>Dies ist bereits eine Datei.</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>Das Gerät ist nicht verbunden.</translation>
    </message>
</context>
<context>
    <name>lidarscope::SettingEditor</name>
    <message>
        <source>From %1 to %2.</source>
        <translation>Von %1 bis %2.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>not shown</source>
        <translation>verborgen</translation>
    </message>
</context>
<context>
    <name>lidarscope::SettingsForm</name>
    <message>
        <source>Revert</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Settings appear here once a device has answered.</source>
        <translation>Die Einstellungen erscheinen hier, sobald ein Gerät geantwortet hat.</translation>
    </message>
    <message>
        <source>Changed from %1</source>
        <translation>Vorher: %1</translation>
    </message>
    <message>
        <source>Writing, and reading back…</source>
        <translation>Schreiben und Zurücklesen…</translation>
    </message>
    <message>
        <source>Applied, and read back from the device.</source>
        <translation>Angewendet und vom Gerät zurückgelesen.</translation>
    </message>
    <message>
        <source>Bring back the values that the device holds</source>
        <translation>Die Werte des Geräts wiederherstellen</translation>
    </message>
    <message>
        <source>Write the changes to the device, and read them back (%1)</source>
        <translation>Die Änderungen ins Gerät schreiben und zurücklesen (%1)</translation>
    </message>
    <message numerus="yes">
        <source>● %n changed</source>
        <translation>
            <numerusform>● %n geändert</numerusform>
            <numerusform>● %n geändert</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>lidarscope::ShortcutsDialog</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Tab moves between controls, and Space presses one. The commands of a device or a recording are listed once one is open.</source>
        <translation>Tab wechselt zwischen Bedienelementen, die Leertaste betätigt sie. Die Befehle eines Geräts oder einer Aufzeichnung erscheinen nach dem Öffnen.</translation>
    </message>
</context>
<context>
    <name>lidarscope::SliceBar</name>
    <message>
        <source>Slice height</source>
        <translation>Schnitthöhe</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Dicke</translation>
    </message>
</context>
<context>
    <name>lidarscope::StartPage</name>
    <message>
        <source>Devices and files that you open are listed here.</source>
        <translation>Geöffnete Geräte und Dateien erscheinen hier.</translation>
    </message>
    <message>
        <source>Recent devices and files</source>
        <translation>Zuletzt geöffnete Geräte und Dateien</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
</context>
<context>
    <name>lidarscope::StatusHeader</name>
    <message>
        <source>%1 baud</source>
        <translation>%1 Baud</translation>
    </message>
    <message>
        <source>firmware %1</source>
        <translation>Firmware %1</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>Aus Datei</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>Pakete</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Defekt</translation>
    </message>
    <message>
        <source>Packets that failed their checks</source>
        <translation>Pakete, die ihre Prüfungen nicht bestanden</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Ignoriert</translation>
    </message>
    <message>
        <source>%1 B</source>
        <translation>%1 B</translation>
    </message>
    <message>
        <source>Bytes that belonged to no packet</source>
        <translation>Bytes, die zu keinem Paket gehörten</translation>
    </message>
</context>
<context>
    <name>lidarscope::Text</name>
    <message>
        <source>An argument is missing.</source>
        <translation>Ein Argument fehlt.</translation>
    </message>
    <message>
        <source>There are too many arguments.</source>
        <translation>Zu viele Argumente.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form KEY=VALUE.</source>
        <translation>„%1“ hat nicht die Form KEY=VALUE.</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>JSON ausgeben.</translation>
    </message>
    <message>
        <source>Go ahead even if it destroys something or cuts the link.</source>
        <translation>Auch fortfahren, wenn dabei etwas verloren geht oder die Verbindung abbricht.</translation>
    </message>
    <message>
        <source>The kind of device that a raw dump is from. Without it, the kind is detected.</source>
        <translation>Die Geräteart, von der die Rohdaten stammen. Ohne Angabe wird sie erkannt.</translation>
    </message>
    <message>
        <source>Read a live device for so many seconds from its first data, not until Ctrl-C.</source>
        <translation>Ein Gerät ab den ersten Daten so viele Sekunden lesen statt bis Strg+C.</translation>
    </message>
    <message>
        <source>Nothing was changed. Add --yes to go ahead.</source>
        <translation>Nichts wurde geändert. Zum Fortfahren --yes anhängen.</translation>
    </message>
    <message>
        <source>The device does not keep %1, so it lasts only as long as this command.</source>
        <translation>Das Gerät speichert %1 nicht, daher gilt es nur für diesen Befehl.</translation>
    </message>
    <message>
        <source>The filter cannot be read.</source>
        <translation>Der Filter ist nicht lesbar.</translation>
    </message>
    <message>
        <source>A point cloud file has no packets to decode.</source>
        <translation>Eine Punktwolkendatei enthält keine Pakete zum Dekodieren.</translation>
    </message>
    <message>
        <source>Use info or export.</source>
        <translation>info oder export verwenden.</translation>
    </message>
    <message>
        <source>Use export for its points.</source>
        <translation>Für die Punkte export verwenden.</translation>
    </message>
    <message>
        <source>Print the samples as CSV, in the device&apos;s own units and order.</source>
        <translation>Die Messpunkte als CSV ausgeben, in Einheiten und Reihenfolge des Geräts.</translation>
    </message>
    <message>
        <source>Print only the packets that match, as in &quot;type == odometry &amp;&amp; position.x &gt; 2&quot;.</source>
        <translation>Nur passende Pakete ausgeben, etwa „type == odometry &amp;&amp; position.x &gt; 2“.</translation>
    </message>
    <message>
        <source>Print every packet as a line of JSON.</source>
        <translation>Jedes Paket als JSON-Zeile ausgeben.</translation>
    </message>
    <message>
        <source>There is no serial port, and no device has announced itself on the network.</source>
        <translation>Es gibt keinen seriellen Port, und im Netzwerk hat sich kein Gerät gemeldet.</translation>
    </message>
    <message>
        <source>Listen for so many seconds, not 3.</source>
        <translation>So viele Sekunden mithören statt 3.</translation>
    </message>
    <message>
        <source>List serial ports, and devices that announce themselves on the network.</source>
        <translation>Serielle Ports auflisten sowie Geräte, die sich im Netzwerk melden.</translation>
    </message>
    <message>
        <source>This device has no action &quot;%1&quot;.</source>
        <translation>Dieses Gerät hat keine Aktion „%1“.</translation>
    </message>
    <message>
        <source>Leave it out to list those that it has.</source>
        <translation>Ohne diese Angabe werden die vorhandenen aufgelistet.</translation>
    </message>
    <message>
        <source>Nothing was sent. Add --yes to go ahead.</source>
        <translation>Nichts wurde gesendet. Zum Fortfahren --yes anhängen.</translation>
    </message>
    <message>
        <source>Run an action on a device, or list its actions.</source>
        <translation>Eine Aktion auf einem Gerät ausführen oder seine Aktionen auflisten.</translation>
    </message>
    <message>
        <source>Give either --listen HOST:PORT or --pty.</source>
        <translation>Entweder --listen HOST:PORT oder --pty angeben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no kind of device.</source>
        <translation>„%1“ ist keine Geräteart.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not end in a port from 0 to 65535.</source>
        <translation>„%1“ endet nicht auf einen Port von 0 bis 65535.</translation>
    </message>
    <message>
        <source>Serve on a socket. HOST defaults to loopback, and port 0 picks a free one.</source>
        <translation>Auf einem Socket bereitstellen. HOST ist ohne Angabe Loopback, Port 0 wählt einen freien.</translation>
    </message>
    <message>
        <source>Serve on a pseudo-terminal.</source>
        <translation>Auf einem Pseudoterminal bereitstellen.</translation>
    </message>
    <message>
        <source>Announce it by mDNS, on the interfaces where it listens.</source>
        <translation>Per mDNS bekannt geben, auf den Schnittstellen, auf denen er lauscht.</translation>
    </message>
    <message>
        <source>Play this data in place of the generated building.</source>
        <translation>Diese Daten statt des erzeugten Gebäudes abspielen.</translation>
    </message>
    <message>
        <source>Show this fault. May be repeated.</source>
        <translation>Diesen Fehler zeigen. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>List the faults of this kind.</source>
        <translation>Die Fehler dieser Geräteart auflisten.</translation>
    </message>
    <message>
        <source>Set an option of the emulator, such as its model. May be repeated.</source>
        <translation>Eine Option des Emulators setzen, etwa sein Modell. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Act as a device: print its address, then serve until Ctrl-C.</source>
        <translation>Als Gerät auftreten: seine Adresse ausgeben und bis Strg+C antworten.</translation>
    </message>
    <message>
        <source>Name the file to write with -o.</source>
        <translation>Die Ausgabedatei mit -o angeben.</translation>
    </message>
    <message>
        <source>--frame takes auto, world or sensor.</source>
        <translation>--frame erwartet auto, world oder sensor.</translation>
    </message>
    <message>
        <source>Reading until Ctrl-C.</source>
        <translation>Lesen bis Strg+C.</translation>
    </message>
    <message>
        <source>Exported %1%.</source>
        <translation>%1 % exportiert.</translation>
    </message>
    <message>
        <source>The export was cancelled, and no file was written.</source>
        <translation>Der Export wurde abgebrochen, und keine Datei wurde geschrieben.</translation>
    </message>
    <message>
        <source>The file to write. Its extension gives the format: .ply, .pcd, .las or .csv for points, .tum for the trajectory, .png for images, .mcap for all.</source>
        <translation>Die Ausgabedatei. Ihre Endung bestimmt das Format: .ply, .pcd, .las oder .csv für Punkte, .tum für die Trajektorie, .png für Bilder, .mcap für alles.</translation>
    </message>
    <message>
        <source>Keep one point in each cube with an edge of so many metres.</source>
        <translation>Einen Punkt je Würfel mit dieser Kantenlänge in Metern behalten.</translation>
    </message>
    <message>
        <source>Take the points as being in the world or the sensor frame, whatever the device says.</source>
        <translation>Die Punkte als Welt- oder Sensorkoordinaten behandeln, gleich was das Gerät angibt.</translation>
    </message>
    <message>
        <source>Write the points, trajectory or images to a file.</source>
        <translation>Punkte, Trajektorie oder Bilder in eine Datei schreiben.</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>Unterbrochen.</translation>
    </message>
    <message>
        <source>Identify a device or a file.</source>
        <translation>Ein Gerät oder eine Datei identifizieren.</translation>
    </message>
    <message>
        <source>Usage: lidarscope-cli COMMAND [ARGUMENTS]</source>
        <translation>Aufruf: lidarscope-cli COMMAND [ARGUMENTS]</translation>
    </message>
    <message>
        <source>A SOURCE is a file, or one of:</source>
        <translation>SOURCE ist eine Datei oder eines von:</translation>
    </message>
    <message>
        <source>lidarscope-cli COMMAND --help tells more.</source>
        <translation>Mehr mit lidarscope-cli COMMAND --help.</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;.</source>
        <translation>Es gibt keinen Befehl „%1“.</translation>
    </message>
    <message>
        <source>The output could not be written whole.</source>
        <translation>Die Ausgabe konnte nicht vollständig geschrieben werden.</translation>
    </message>
    <message>
        <source>Recording until Ctrl-C.</source>
        <translation>Aufzeichnung bis Strg+C.</translation>
    </message>
    <message>
        <source>Wrote %1 to %2.</source>
        <translation>%1 in %2 geschrieben.</translation>
    </message>
    <message>
        <source>The pcapng file to write.</source>
        <translation>Die zu schreibende pcapng-Datei.</translation>
    </message>
    <message>
        <source>Start a device and record its traffic, both ways.</source>
        <translation>Ein Gerät starten und seinen Datenverkehr in beiden Richtungen aufzeichnen.</translation>
    </message>
    <message>
        <source>%1 is a file, and this command needs a device.</source>
        <translation>%1 ist eine Datei, dieser Befehl braucht aber ein Gerät.</translation>
    </message>
    <message>
        <source>The device answers, but has sent no measurements.</source>
        <translation>Das Gerät antwortet, hat aber keine Messdaten gesendet.</translation>
    </message>
    <message>
        <source>Searching over Bluetooth…</source>
        <translation>Suche über Bluetooth…</translation>
    </message>
    <message>
        <source>No scanner was found. Switch it on, move closer, and close the vendor&apos;s app.</source>
        <translation>Kein Scanner gefunden. Scanner einschalten, näher herangehen und die Hersteller-App schließen.</translation>
    </message>
    <message>
        <source>No device says that it is a scanner. Look for its serial number among these.</source>
        <translation>Kein Gerät gibt sich als Scanner aus. Unter diesen nach seiner Seriennummer suchen.</translation>
    </message>
    <message>
        <source>not heard</source>
        <translation>kein Empfang</translation>
    </message>
    <message>
        <source>(hidden)</source>
        <translation>(verborgen)</translation>
    </message>
    <message>
        <source>Joining &quot;%1&quot;…</source>
        <translation>Beitritt zu „%1“…</translation>
    </message>
    <message>
        <source>To do that, add --alternative.</source>
        <translation>Dazu --alternative anhängen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the id of a saved network.</source>
        <translation>„%1“ ist nicht die ID eines gespeicherten Netzwerks.</translation>
    </message>
    <message>
        <source>&quot;wifi saved&quot; lists the ids.</source>
        <translation>„wifi saved“ listet die IDs auf.</translation>
    </message>
    <message>
        <source>Password (empty for an open network):</source>
        <translation>Passwort (leer bei offenem Netzwerk):</translation>
    </message>
    <message>
        <source>Use one of:</source>
        <translation>Möglich sind:</translation>
    </message>
    <message>
        <source>Also list Bluetooth devices that do not say they are scanners.</source>
        <translation>Auch Bluetooth-Geräte auflisten, die sich nicht als Scanner ausgeben.</translation>
    </message>
    <message>
        <source>Send the credentials to characteristic 6a05, not 6a04.</source>
        <translation>Die Zugangsdaten an Characteristic 6a05 statt 6a04 senden.</translation>
    </message>
    <message>
        <source>Search for devices (10), or wait for a join (30), for so many seconds.</source>
        <translation>So viele Sekunden nach Geräten suchen (10) oder auf den Beitritt warten (30).</translation>
    </message>
    <message>
        <source>Put a Feima scanner on WiFi over Bluetooth.</source>
        <translation>Einen Feima-Scanner über Bluetooth ins WLAN bringen.</translation>
    </message>
    <message>
        <source>Points, PLY</source>
        <translation>Punkte, PLY</translation>
    </message>
    <message>
        <source>Points, PCD</source>
        <translation>Punkte, PCD</translation>
    </message>
    <message>
        <source>Points, LAS 1.4</source>
        <translation>Punkte, LAS 1.4</translation>
    </message>
    <message>
        <source>Points, CSV</source>
        <translation>Punkte, CSV</translation>
    </message>
    <message>
        <source>ROS 2 messages, MCAP</source>
        <translation>ROS-2-Nachrichten, MCAP</translation>
    </message>
    <message>
        <source>Trajectory, TUM</source>
        <translation>Trajektorie, TUM</translation>
    </message>
    <message>
        <source>Camera images, PNG</source>
        <translation>Kamerabilder, PNG</translation>
    </message>
    <message>
        <source>The name %1 does not say which format to write.</source>
        <translation>Aus dem Namen %1 geht das Format nicht hervor.</translation>
    </message>
    <message>
        <source>End it in one of: %1.</source>
        <translation>Eine dieser Endungen verwenden: %1.</translation>
    </message>
    <message>
        <source>%1 is the source, and would be overwritten.</source>
        <translation>%1 ist die Quelle und würde überschrieben.</translation>
    </message>
    <message>
        <source>More than %1 voxels are filled, which is the limit.</source>
        <translation>Mehr als %1 Voxel sind belegt, das ist die Obergrenze.</translation>
    </message>
    <message>
        <source>Give a larger --voxel, or none.</source>
        <translation>--voxel größer wählen oder weglassen.</translation>
    </message>
    <message>
        <source>The source gave no points, so no file was written.</source>
        <translation>Die Quelle lieferte keine Punkte, daher wurde keine Datei geschrieben.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of them lie so far from the first ones that they lost their millimetres; CSV would keep those.</source>
        <translation>
            <numerusform>%1 davon liegt so weit von den ersten entfernt, dass die Millimeter verloren gingen; CSV würde sie erhalten.</numerusform>
            <numerusform>%1 davon liegen so weit von den ersten entfernt, dass die Millimeter verloren gingen; CSV würde sie erhalten.</numerusform>
        </translation>
    </message>
    <message>
        <source>The source gave no poses, so no file was written.</source>
        <translation>Die Quelle lieferte keine Posen, daher wurde keine Datei geschrieben.</translation>
    </message>
    <message>
        <source>The source gave no images, so no file was written.</source>
        <translation>Die Quelle lieferte keine Bilder, daher wurde keine Datei geschrieben.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 geschrieben.</translation>
    </message>
    <message>
        <source>The source gave no measurements, so no file was written.</source>
        <translation>Die Quelle lieferte keine Messdaten, daher wurde keine Datei geschrieben.</translation>
    </message>
    <message>
        <source>%1 demo</source>
        <translation>%1-Demo</translation>
    </message>
    <message>
        <source>Set up and troubleshoot LiDAR and SLAM devices. Nothing is sent until you open one.</source>
        <translation>LiDAR- und SLAM-Geräte einrichten und Fehler finden. Gesendet wird erst, wenn ein Gerät geöffnet ist.</translation>
    </message>
    <message>
        <source>There is no translation for the language &quot;%1&quot;.</source>
        <translation>Für die Sprache „%1“ gibt es keine Übersetzung.</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>Set up and troubleshoot LiDAR and SLAM devices.</source>
        <translation>LiDAR- und SLAM-Geräte einrichten und Fehler finden.</translation>
    </message>
    <message>
        <source>A device&apos;s address, or a file. Each opens in a tab.</source>
        <translation>Die Adresse eines Geräts oder eine Datei. Jede öffnet sich in einem Tab.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Open an emulated device of each kind.</source>
        <translation>Ein emuliertes Gerät jeder Art öffnen.</translation>
    </message>
    <message>
        <source>The kind of device that raw dumps are from. Without it, the kind is detected.</source>
        <translation>Die Geräteart, von der die Rohdaten stammen. Ohne Angabe wird sie erkannt.</translation>
    </message>
    <message>
        <source>What draws the 3D view: auto, qt3d or software.</source>
        <translation>Was die 3D-Ansicht zeichnet: auto, qt3d oder software.</translation>
    </message>
    <message>
        <source>Save a picture of the window, and exit.</source>
        <translation>Ein Bild des Fensters speichern und beenden.</translation>
    </message>
    <message>
        <source>Wait so long before the screenshot.</source>
        <translation>So lange vor dem Bildschirmfoto warten.</translation>
    </message>
    <message>
        <source>--renderer takes auto, qt3d or software.</source>
        <translation>--renderer erwartet auto, qt3d oder software.</translation>
    </message>
    <message>
        <source>The screenshot cannot be written to %1.</source>
        <translation>Das Bildschirmfoto lässt sich nicht in %1 schreiben.</translation>
    </message>
    <message>
        <source>%1 is a port or a pipe, not a file.</source>
        <translation>%1 ist ein Port oder eine Pipe, keine Datei.</translation>
    </message>
    <message>
        <source>The start of %1 is not the output of any device that Lidarscope knows.</source>
        <translation>Der Anfang von %1 stammt von keinem Gerät, das Lidarscope kennt.</translation>
    </message>
    <message>
        <source>If it is, name its kind with --protocol.</source>
        <translation>Falls doch, die Geräteart mit --protocol angeben.</translation>
    </message>
    <message>
        <source>The %1 emulator has no fault &quot;%2&quot;.</source>
        <translation>Der %1-Emulator kennt keinen Fehler „%2“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a host with a port from 1 to 65535.</source>
        <translation>„%1“ ist kein Host mit einem Port von 1 bis 65535.</translation>
    </message>
    <message>
        <source>Write it as %1://HOST:PORT.</source>
        <translation>Schreibweise: %1://HOST:PORT.</translation>
    </message>
    <message>
        <source>No kind of device has addresses that start with %1://.</source>
        <translation>Keine Geräteart hat Adressen, die mit %1:// beginnen.</translation>
    </message>
    <message>
        <source>The address names no serial port.</source>
        <translation>Die Adresse nennt keinen seriellen Port.</translation>
    </message>
    <message>
        <source>Write it as %1:/dev/ttyUSB0 or %1:COM3.</source>
        <translation>Schreibweise: %1:/dev/ttyUSB0 oder %1:COM3.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Reading the file</source>
        <translation>Die Datei wird gelesen</translation>
    </message>
    <message>
        <source>The file holds no points.</source>
        <translation>Die Datei enthält keine Punkte.</translation>
    </message>
    <message>
        <source>Lidarscope cannot tell what the device will do with these bytes. They may change or erase something.</source>
        <translation>Lidarscope weiß nicht, was das Gerät mit diesen Bytes tut. Sie können etwas ändern oder löschen.</translation>
    </message>
    <message>
        <source>It takes a whole number from %1 to %2.</source>
        <translation>Erlaubt ist eine ganze Zahl von %1 bis %2.</translation>
    </message>
    <message>
        <source>It takes a number from %1 to %2.</source>
        <translation>Erlaubt ist eine Zahl von %1 bis %2.</translation>
    </message>
    <message>
        <source>It takes one of: %1.</source>
        <translation>Erlaubt sind: %1.</translation>
    </message>
    <message>
        <source>It takes true or false.</source>
        <translation>Erlaubt ist true oder false.</translation>
    </message>
    <message>
        <source>It takes at most %1 characters.</source>
        <translation>Erlaubt sind höchstens %1 Zeichen.</translation>
    </message>
    <message>
        <source>%1 cannot be changed.</source>
        <translation>%1 lässt sich nicht ändern.</translation>
    </message>
    <message>
        <source>%1 cannot be that.</source>
        <translation>%1 kann diesen Wert nicht annehmen.</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;.</source>
        <translation>%1 kann nicht „%2“ sein.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>on</source>
        <translation>ein</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot; here.</source>
        <translation>„%1“ gibt es hier nicht.</translation>
    </message>
    <message>
        <source>%1 needs a value for %2.</source>
        <translation>%1 braucht einen Wert für %2.</translation>
    </message>
    <message>
        <source>Too many requests are waiting for the device.</source>
        <translation>Zu viele Anfragen warten auf das Gerät.</translation>
    </message>
    <message>
        <source>Wait for them to finish, then try again.</source>
        <translation>Warten, bis sie erledigt sind, und erneut versuchen.</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>Getrennt</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Verbindet</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>Streaming</source>
        <translation>Sendet</translation>
    </message>
    <message>
        <source>Unreachable</source>
        <translation>Nicht erreichbar</translation>
    </message>
    <message>
        <source>End of file</source>
        <translation>Dateiende</translation>
    </message>
    <message>
        <source>Not reported</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message numerus="yes">
        <source>List of %n</source>
        <translation>
            <numerusform>Liste mit %n Eintrag</numerusform>
            <numerusform>Liste mit %n Einträgen</numerusform>
        </translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>There is no file at %1.</source>
        <translation>Unter %1 gibt es keine Datei.</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>%1 is a device, not a file.</source>
        <translation>%1 ist ein Gerät, keine Datei.</translation>
    </message>
    <message>
        <source>For a serial port, put the kind of device first, as in KIND:%1.</source>
        <translation>Bei einem seriellen Port die Geräteart voranstellen, wie in KIND:%1.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1 lässt sich nicht lesen: %2.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MiB for this kind of file.</source>
        <translation>%1 überschreitet die Grenze von %2 MiB für diese Dateiart.</translation>
    </message>
    <message>
        <source>This is more than %1 characters of hex.</source>
        <translation>Das sind mehr als %1 Hex-Zeichen.</translation>
    </message>
    <message>
        <source>Open it as a file instead.</source>
        <translation>Stattdessen als Datei öffnen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not hex.</source>
        <translation>„%1“ ist nicht hexadezimal.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has an odd number of digits.</source>
        <translation>„%1“ hat eine ungerade Zahl von Ziffern.</translation>
    </message>
    <message>
        <source>Each byte takes two.</source>
        <translation>Jedes Byte braucht zwei.</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n B</source>
        <translation>
            <numerusform>%n B übersprungen</numerusform>
            <numerusform>%n B übersprungen</numerusform>
        </translation>
    </message>
    <message>
        <source>2.4 GHz</source>
        <translation>2,4 GHz</translation>
    </message>
    <message>
        <source>5 GHz</source>
        <translation>5 GHz</translation>
    </message>
    <message>
        <source>6 GHz</source>
        <translation>6 GHz</translation>
    </message>
    <message>
        <source>%1 MHz</source>
        <translation>%1 MHz</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>WEP</source>
        <translation>WEP</translation>
    </message>
    <message>
        <source>WPA</source>
        <translation>WPA</translation>
    </message>
    <message>
        <source>WPA2</source>
        <translation>WPA2</translation>
    </message>
    <message>
        <source>WPA3</source>
        <translation>WPA3</translation>
    </message>
    <message>
        <source>Enterprise</source>
        <translation>Enterprise</translation>
    </message>
    <message>
        <source>Not on any network.</source>
        <translation>In keinem Netzwerk.</translation>
    </message>
    <message>
        <source>Looking for a network.</source>
        <translation>Sucht ein Netzwerk.</translation>
    </message>
    <message>
        <source>Contacting the access point.</source>
        <translation>Kontaktiert den Access Point.</translation>
    </message>
    <message>
        <source>Checking the password.</source>
        <translation>Prüft das Passwort.</translation>
    </message>
    <message>
        <source>On &quot;%1&quot;, waiting for an address.</source>
        <translation>In „%1“, wartet auf eine Adresse.</translation>
    </message>
    <message>
        <source>On &quot;%1&quot; with the address %2.</source>
        <translation>In „%1“ mit der Adresse %2.</translation>
    </message>
    <message>
        <source>The DNS message is cut short.</source>
        <translation>Die DNS-Nachricht ist abgeschnitten.</translation>
    </message>
    <message>
        <source>A DNS name has a label of an unknown kind.</source>
        <translation>Ein DNS-Name hat ein Label unbekannter Art.</translation>
    </message>
    <message>
        <source>The pointers of a DNS name form a loop.</source>
        <translation>Die Zeiger eines DNS-Namens bilden eine Schleife.</translation>
    </message>
    <message>
        <source>A DNS name is too long.</source>
        <translation>Ein DNS-Name ist zu lang.</translation>
    </message>
    <message>
        <source>The DNS message is too long.</source>
        <translation>Die DNS-Nachricht ist zu lang.</translation>
    </message>
    <message>
        <source>The DNS message is neither a plain question nor an answer.</source>
        <translation>Die DNS-Nachricht ist weder eine einfache Anfrage noch eine Antwort.</translation>
    </message>
    <message>
        <source>Sends nothing at all.</source>
        <translation>Sendet gar nichts.</translation>
    </message>
    <message>
        <source>Puts random bytes between some measurements.</source>
        <translation>Streut Zufallsbytes zwischen einige Messdaten.</translation>
    </message>
    <message>
        <source>Changes a byte in some measurements.</source>
        <translation>Verfälscht in einigen Messdaten ein Byte.</translation>
    </message>
    <message>
        <source>Loses the last bytes of some measurements.</source>
        <translation>Verliert die letzten Bytes einiger Messdaten.</translation>
    </message>
    <message>
        <source>The emulator cannot listen on %1, port %2: %3.</source>
        <translation>Der Emulator kann nicht auf %1, Port %2, lauschen: %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address.</source>
        <translation>„%1“ ist keine IP-Adresse.</translation>
    </message>
    <message>
        <source>Give an address of this computer, or none for loopback.</source>
        <translation>Eine Adresse dieses Computers angeben, oder keine für Loopback.</translation>
    </message>
    <message>
        <source>%1 holds no points.</source>
        <translation>%1 enthält keine Punkte.</translation>
    </message>
    <message>
        <source>No pseudo-terminal could be opened: %1.</source>
        <translation>Kein Pseudoterminal ließ sich öffnen: %1.</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals.</source>
        <translation>Dieses System hat keine Pseudoterminals.</translation>
    </message>
    <message>
        <source>Use --listen instead.</source>
        <translation>Stattdessen --listen verwenden.</translation>
    </message>
    <message>
        <source>The scanner has accepted the request.</source>
        <translation>Der Scanner hat die Anfrage angenommen.</translation>
    </message>
    <message>
        <source>The scanner answered: %1</source>
        <translation>Antwort des Scanners: %1</translation>
    </message>
    <message>
        <source>Packets can be sent only over the WebSocket.</source>
        <translation>Pakete lassen sich nur über den WebSocket senden.</translation>
    </message>
    <message>
        <source>The streams take no commands, and HTTP is open only during an action.</source>
        <translation>Die Datenströme nehmen keine Befehle an, und HTTP ist nur während einer Aktion offen.</translation>
    </message>
    <message>
        <source>This tells the scanner: %1.</source>
        <translation>Dies weist den Scanner an: %1.</translation>
    </message>
    <message>
        <source>Request id</source>
        <translation>Anfrage-ID</translation>
    </message>
    <message>
        <source>Static</source>
        <translation>Statisch</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Merkmal</translation>
    </message>
    <message>
        <source>Time %1</source>
        <translation>Zeit %1</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>Warming up, for at most %1 s more</source>
        <translation>Aufwärmen, noch höchstens %1 s</translation>
    </message>
    <message>
        <source>Warming up</source>
        <translation>Aufwärmen</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>Kartierung läuft</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Optimising the map</source>
        <translation>Karte wird optimiert</translation>
    </message>
    <message>
        <source>Saving the map</source>
        <translation>Karte wird gespeichert</translation>
    </message>
    <message>
        <source>Ending the job</source>
        <translation>Job wird beendet</translation>
    </message>
    <message>
        <source>Do not power off yet.</source>
        <translation>Noch nicht ausschalten.</translation>
    </message>
    <message>
        <source>The job has ended, but this scanner does not say when it has saved it.</source>
        <translation>Der Job ist beendet, aber dieser Scanner meldet nicht, wann er ihn gespeichert hat.</translation>
    </message>
    <message>
        <source>Wait until the scanner itself shows that it is on standby.</source>
        <translation>Warten, bis der Scanner selbst Bereitschaft anzeigt.</translation>
    </message>
    <message>
        <source>The scanner is still saving the job.</source>
        <translation>Der Scanner speichert den Job noch.</translation>
    </message>
    <message>
        <source>Wait until it has finished, or the survey may be lost.</source>
        <translation>Warten, bis er fertig ist, sonst kann die Vermessung verloren gehen.</translation>
    </message>
    <message>
        <source>The job is saved. The scanner may be powered off.</source>
        <translation>Der Job ist gespeichert. Der Scanner darf ausgeschaltet werden.</translation>
    </message>
    <message>
        <source>The scanner reports that mapping has failed.</source>
        <translation>Der Scanner meldet, dass die Kartierung fehlgeschlagen ist.</translation>
    </message>
    <message>
        <source>End the job, look at the status words, and start a new one.</source>
        <translation>Den Job beenden, die Statuswörter ansehen und einen neuen starten.</translation>
    </message>
    <message>
        <source>Port: %1</source>
        <translation>Port: %1</translation>
    </message>
    <message>
        <source>Feima&apos;s handheld SLAM scanners, which run survey jobs and stream a coloured map.</source>
        <translation>Feimas handgeführte SLAM-Scanner, die Vermessungsjobs ausführen und eine farbige Karte senden.</translation>
    </message>
    <message>
        <source>It is not HTTP.</source>
        <translation>Es ist kein HTTP.</translation>
    </message>
    <message>
        <source>It is not JSON, or is too large.</source>
        <translation>Es ist zu groß oder kein JSON.</translation>
    </message>
    <message>
        <source>May be left empty.</source>
        <translation>Darf leer bleiben.</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Optical</source>
        <translation>Optisch</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>On or off</source>
        <translation>Ein oder aus</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>Einzelbild</translation>
    </message>
    <message>
        <source>Data sharing</source>
        <translation>Datenfreigabe</translation>
    </message>
    <message>
        <source>YUV sharing</source>
        <translation>YUV-Freigabe</translation>
    </message>
    <message>
        <source>Burst</source>
        <translation>Serienbild</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>Pictures a second</source>
        <translation>Bilder pro Sekunde</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>0 or 1 for a switch. For exposure, 0 is off, 1 is 50 Hz and 2 is 60 Hz.</source>
        <translation>0 oder 1 bei einem Schalter. Bei der Belichtung ist 0 aus, 1 ist 50 Hz und 2 ist 60 Hz.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Unix time</source>
        <translation>Unix-Zeit</translation>
    </message>
    <message>
        <source>0 stands for the present time on this computer.</source>
        <translation>0 steht für die aktuelle Zeit dieses Computers.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Country code</source>
        <translation>Ländercode</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>0 leaves it as it is.</source>
        <translation>0 lässt den Wert unverändert.</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Benutzer</translation>
    </message>
    <message>
        <source>Mount point</source>
        <translation>Mountpoint</translation>
    </message>
    <message>
        <source>The vendor documents only type 25 with parameter 10.</source>
        <translation>Der Hersteller dokumentiert nur Typ 25 mit Parameter 10.</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Starts a survey. The scanner warms up first.</source>
        <translation>Startet eine Vermessung. Der Scanner wärmt sich zuerst auf.</translation>
    </message>
    <message>
        <source>Ends the survey. Leave the power on until it is saved.</source>
        <translation>Beendet die Vermessung. Eingeschaltet lassen, bis sie gespeichert ist.</translation>
    </message>
    <message>
        <source>Adds a control point where the scanner is now.</source>
        <translation>Setzt einen Passpunkt am aktuellen Standort des Scanners.</translation>
    </message>
    <message>
        <source>Gives a control point another name.</source>
        <translation>Gibt einem Passpunkt einen anderen Namen.</translation>
    </message>
    <message>
        <source>Removes a control point from the job.</source>
        <translation>Entfernt einen Passpunkt aus dem Job.</translation>
    </message>
    <message>
        <source>Says in words what each status bit that is set means.</source>
        <translation>Erklärt in Worten, was jedes gesetzte Statusbit bedeutet.</translation>
    </message>
    <message>
        <source>Sets the scanner&apos;s clock, by default from this computer&apos;s.</source>
        <translation>Stellt die Uhr des Scanners, standardmäßig nach diesem Computer.</translation>
    </message>
    <message>
        <source>Saves a picture in the scanner&apos;s own storage.</source>
        <translation>Speichert ein Foto im Speicher des Scanners.</translation>
    </message>
    <message>
        <source>Restarts the scanner.</source>
        <translation>Startet den Scanner neu.</translation>
    </message>
    <message>
        <source>Switches the scanner off and on.</source>
        <translation>Schaltet den Scanner aus und wieder ein.</translation>
    </message>
    <message>
        <source>Erases the scanner&apos;s SSD.</source>
        <translation>Löscht die SSD des Scanners.</translation>
    </message>
    <message>
        <source>Calls %1.</source>
        <translation>Ruft %1 auf.</translation>
    </message>
    <message>
        <source>This removes the control point from the job for good.</source>
        <translation>Dies entfernt den Passpunkt endgültig aus dem Job.</translation>
    </message>
    <message>
        <source>The scanner&apos;s WiFi may restart, which cuts this link.</source>
        <translation>Das WLAN des Scanners startet vielleicht neu, was diese Verbindung trennt.</translation>
    </message>
    <message>
        <source>This restarts the scanner. A job that is not yet saved may be lost.</source>
        <translation>Dies startet den Scanner neu. Ein noch nicht gespeicherter Job kann verloren gehen.</translation>
    </message>
    <message>
        <source>This cuts the power to all of the scanner but its microcontroller. A job that is not yet saved may be lost.</source>
        <translation>Dies schaltet den Scanner bis auf seinen Mikrocontroller stromlos. Ein noch nicht gespeicherter Job kann verloren gehen.</translation>
    </message>
    <message>
        <source>This erases every project on the scanner&apos;s SSD.</source>
        <translation>Dies löscht alle Projekte auf der SSD des Scanners.</translation>
    </message>
    <message>
        <source>Backpack</source>
        <translation>Rucksack</translation>
    </message>
    <message>
        <source>Stationary</source>
        <translation>Stationär</translation>
    </message>
    <message>
        <source>Pose %1 at %2, %3, %4 m</source>
        <translation>Pose %1 bei %2, %3, %4 m</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>The battery is down to %1%.</source>
        <translation>Der Akku hat nur noch %1 %.</translation>
    </message>
    <message>
        <source>End the job while there is still power to save it.</source>
        <translation>Den Job beenden, solange der Strom noch zum Speichern reicht.</translation>
    </message>
    <message>
        <source>The SSD is not mounted, so nothing can be recorded.</source>
        <translation>Die SSD ist nicht eingebunden, daher kann nichts aufgenommen werden.</translation>
    </message>
    <message>
        <source>Check that it is seated, and that no USB cable ties it to a computer.</source>
        <translation>Prüfen, ob sie richtig sitzt und nicht per USB-Kabel an einem Computer hängt.</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>Aktiviert</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>50 Hz</source>
        <translation>50 Hz</translation>
    </message>
    <message>
        <source>60 Hz</source>
        <translation>60 Hz</translation>
    </message>
    <message>
        <source>Motor</source>
        <translation>Motor</translation>
    </message>
    <message>
        <source>The scanner does not report this setting.</source>
        <translation>Der Scanner meldet diese Einstellung nicht.</translation>
    </message>
    <message>
        <source>The vendor gives no unit or range: compare with the reading.</source>
        <translation>Der Hersteller nennt weder Einheit noch Bereich: mit dem Messwert vergleichen.</translation>
    </message>
    <message>
        <source>Run mode</source>
        <translation>Betriebsart</translation>
    </message>
    <message>
        <source>RTK</source>
        <translation>RTK</translation>
    </message>
    <message>
        <source>NTRIP caster</source>
        <translation>NTRIP-Caster</translation>
    </message>
    <message>
        <source>WiFi</source>
        <translation>WLAN</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Changing it also sets the scanner&apos;s clock from this computer.</source>
        <translation>Eine Änderung stellt auch die Uhr des Scanners nach diesem Computer.</translation>
    </message>
    <message>
        <source>Colour camera</source>
        <translation>Farbkamera</translation>
    </message>
    <message>
        <source>Optical camera</source>
        <translation>Optische Kamera</translation>
    </message>
    <message>
        <source>Bit %1: %2</source>
        <translation>Bit %1: %2</translation>
    </message>
    <message>
        <source>Not documented.</source>
        <translation>Nicht dokumentiert.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Some status words are not zero: %1.</source>
        <translation>Einige Statuswörter sind nicht null: %1.</translation>
    </message>
    <message>
        <source>The vendor does not publish what they mean on this model.</source>
        <translation>Der Hersteller veröffentlicht ihre Bedeutung für dieses Modell nicht.</translation>
    </message>
    <message>
        <source>This computer has no Bluetooth adapter.</source>
        <translation>Dieser Computer hat keinen Bluetooth-Adapter.</translation>
    </message>
    <message>
        <source>Plug in one that supports Bluetooth LE, or enable the built-in one.</source>
        <translation>Einen mit Bluetooth LE anstecken oder den eingebauten aktivieren.</translation>
    </message>
    <message>
        <source>Lidarscope does not have permission to use Bluetooth.</source>
        <translation>Lidarscope darf Bluetooth nicht verwenden.</translation>
    </message>
    <message>
        <source>Allow it in the system&apos;s privacy settings. On Linux, add your user to the group &quot;bluetooth&quot; and log in again.</source>
        <translation>In den Datenschutzeinstellungen des Systems erlauben. Unter Linux den Benutzer der Gruppe „bluetooth“ hinzufügen und neu anmelden.</translation>
    </message>
    <message>
        <source>Rename the network, or use another.</source>
        <translation>Das Netzwerk umbenennen oder ein anderes verwenden.</translation>
    </message>
    <message>
        <source>The network has no name.</source>
        <translation>Das Netzwerk hat keinen Namen.</translation>
    </message>
    <message>
        <source>Type its name (SSID).</source>
        <translation>Seinen Namen (SSID) eingeben.</translation>
    </message>
    <message>
        <source>The network&apos;s name is not UTF-8, which is all that the scanner takes.</source>
        <translation>Der Netzwerkname ist kein UTF-8, und nur das nimmt der Scanner an.</translation>
    </message>
    <message>
        <source>The network&apos;s name is longer than the %1 bytes that WiFi allows.</source>
        <translation>Der Netzwerkname ist länger als die im WLAN erlaubten %1 Bytes.</translation>
    </message>
    <message>
        <source>The scanner cannot be given this network name.</source>
        <translation>Dieser Netzwerkname lässt sich dem Scanner nicht übergeben.</translation>
    </message>
    <message>
        <source>Its command has no quoting, so a name cannot hold a control character, &quot;passwd=&quot; or &quot; ssid=&quot;.</source>
        <translation>Sein Befehl kennt keine Maskierung, daher darf ein Name kein Steuerzeichen, „passwd=“ oder „ ssid=“ enthalten.</translation>
    </message>
    <message>
        <source>The scanner cannot be given this password.</source>
        <translation>Dieses Passwort lässt sich dem Scanner nicht übergeben.</translation>
    </message>
    <message>
        <source>Its command has no quoting, so a password cannot hold a control character, &quot;passwd=&quot; or &quot; ssid=&quot;.</source>
        <translation>Sein Befehl kennt keine Maskierung, daher darf ein Passwort kein Steuerzeichen, „passwd=“ oder „ ssid=“ enthalten.</translation>
    </message>
    <message>
        <source>Change the network&apos;s password, or use another network.</source>
        <translation>Das Passwort des Netzwerks ändern oder ein anderes Netzwerk verwenden.</translation>
    </message>
    <message>
        <source>A WiFi password has 8 to 63 characters, or 64 hexadecimal digits.</source>
        <translation>Ein WLAN-Passwort hat 8 bis 63 Zeichen oder 64 Hexadezimalziffern.</translation>
    </message>
    <message>
        <source>The scanner&apos;s WiFi status does not say what state it is in.</source>
        <translation>Der WLAN-Status des Scanners nennt keinen Verbindungszustand.</translation>
    </message>
    <message>
        <source>Its WiFi may still be starting.</source>
        <translation>Sein WLAN startet vielleicht noch.</translation>
    </message>
    <message>
        <source>Try again in a moment.</source>
        <translation>Gleich erneut versuchen.</translation>
    </message>
    <message>
        <source>The scanner is on &quot;%1&quot; with the address %2, as it was before. It may not have tried the new password.</source>
        <translation>Der Scanner ist wie zuvor in „%1“ mit der Adresse %2. Vielleicht hat er das neue Passwort nicht versucht.</translation>
    </message>
    <message>
        <source>The scanner is on &quot;%1&quot; with the address %2.</source>
        <translation>Der Scanner ist in „%1“ mit der Adresse %2.</translation>
    </message>
    <message>
        <source>The scanner is on &quot;%1&quot;, but was given no address.</source>
        <translation>Der Scanner ist in „%1“, hat aber keine Adresse erhalten.</translation>
    </message>
    <message>
        <source>The network&apos;s DHCP server is off, or has no address left.</source>
        <translation>Der DHCP-Server des Netzwerks ist aus oder hat keine Adresse mehr frei.</translation>
    </message>
    <message>
        <source>Check the router, or use another network.</source>
        <translation>Den Router prüfen oder ein anderes Netzwerk verwenden.</translation>
    </message>
    <message>
        <source>The scanner has not joined &quot;%1&quot;: it is still on &quot;%2&quot;.</source>
        <translation>Der Scanner ist „%1“ nicht beigetreten: Er ist noch in „%2“.</translation>
    </message>
    <message>
        <source>The scanner has not joined &quot;%1&quot;.</source>
        <translation>Der Scanner ist „%1“ nicht beigetreten.</translation>
    </message>
    <message>
        <source>It reached the network and was turned away, so the password is probably wrong.</source>
        <translation>Er hat das Netzwerk erreicht und wurde abgewiesen, das Passwort ist also wohl falsch.</translation>
    </message>
    <message>
        <source>Check the password, and enter it again.</source>
        <translation>Das Passwort prüfen und erneut eingeben.</translation>
    </message>
    <message>
        <source>This network needs a user name, which the scanner cannot be given.</source>
        <translation>Dieses Netzwerk verlangt einen Benutzernamen, der sich dem Scanner nicht übergeben lässt.</translation>
    </message>
    <message>
        <source>Use a network with a shared password, such as a phone&apos;s hotspot.</source>
        <translation>Ein Netzwerk mit gemeinsamem Passwort verwenden, etwa einen Handy-Hotspot.</translation>
    </message>
    <message>
        <source>This network needs a password.</source>
        <translation>Dieses Netzwerk verlangt ein Passwort.</translation>
    </message>
    <message>
        <source>Its status never changed, so it may not have taken the command.</source>
        <translation>Sein Status hat sich nie geändert, vielleicht hat er den Befehl nicht angenommen.</translation>
    </message>
    <message>
        <source>It can hear the network, so the password may be wrong or the signal too weak.</source>
        <translation>Er empfängt das Netzwerk, also ist vielleicht das Passwort falsch oder das Signal zu schwach.</translation>
    </message>
    <message>
        <source>Check the password, and move closer to the access point.</source>
        <translation>Das Passwort prüfen und näher an den Access Point gehen.</translation>
    </message>
    <message>
        <source>The name or the password may be wrong, or the network out of range.</source>
        <translation>Name oder Passwort sind vielleicht falsch, oder das Netzwerk ist außer Reichweite.</translation>
    </message>
    <message>
        <source>Check both, capitals too, and move closer to the access point.</source>
        <translation>Beides prüfen, auch die Großschreibung, und näher an den Access Point gehen.</translation>
    </message>
    <message>
        <source>The scanner may also misread a space in the name or the password.</source>
        <translation>Der Scanner könnte auch ein Leerzeichen im Namen oder Passwort falsch lesen.</translation>
    </message>
    <message numerus="yes">
        <source>Networks: %n</source>
        <translation>
            <numerusform>Netzwerke: %n</numerusform>
            <numerusform>Netzwerke: %n</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Saved networks: %n</source>
        <translation>
            <numerusform>Gespeicherte Netzwerke: %n</numerusform>
            <numerusform>Gespeicherte Netzwerke: %n</numerusform>
        </translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>The vendor&apos;s pages disagree on where a scanner takes credentials. If the name and password are right, send them to characteristic 6a05 instead of 6a04.</source>
        <translation>Die Seiten des Herstellers widersprechen sich darin, wo ein Scanner Zugangsdaten annimmt. Stimmen Name und Passwort, diese an Characteristic 6a05 statt 6a04 senden.</translation>
    </message>
    <message>
        <source>No scanner called &quot;%1&quot; was found over Bluetooth.</source>
        <translation>Über Bluetooth wurde kein Scanner namens „%1“ gefunden.</translation>
    </message>
    <message>
        <source>It is switched off, out of range, or connected to a phone.</source>
        <translation>Er ist ausgeschaltet, außer Reichweite oder mit einem Handy verbunden.</translation>
    </message>
    <message>
        <source>Check the serial number on its label, and move closer.</source>
        <translation>Die Seriennummer auf dem Typenschild prüfen und näher herangehen.</translation>
    </message>
    <message>
        <source>%1 did not answer over Bluetooth.</source>
        <translation>%1 hat über Bluetooth nicht geantwortet.</translation>
    </message>
    <message>
        <source>Move closer, close the vendor&apos;s app, and try again.</source>
        <translation>Näher herangehen, die Hersteller-App schließen und erneut versuchen.</translation>
    </message>
    <message>
        <source>The scanner hears no WiFi network.</source>
        <translation>Der Scanner empfängt kein WLAN.</translation>
    </message>
    <message>
        <source>The list was too long for Bluetooth. A missing network can be joined by name.</source>
        <translation>Die Liste war zu lang für Bluetooth. Ein fehlendes Netzwerk lässt sich über seinen Namen wählen.</translation>
    </message>
    <message>
        <source>The list was too long for Bluetooth, so its end is missing.</source>
        <translation>Die Liste war zu lang für Bluetooth, daher fehlt ihr Ende.</translation>
    </message>
    <message>
        <source>The scanner has no saved network with the id %1.</source>
        <translation>Der Scanner hat kein gespeichertes Netzwerk mit der ID %1.</translation>
    </message>
    <message>
        <source>The scanner has forgotten &quot;%1&quot;.</source>
        <translation>Der Scanner hat „%1“ entfernt.</translation>
    </message>
    <message>
        <source>The scanner still lists &quot;%1&quot;.</source>
        <translation>Der Scanner führt „%1“ noch auf.</translation>
    </message>
    <message>
        <source>It did not carry out the command.</source>
        <translation>Er hat den Befehl nicht ausgeführt.</translation>
    </message>
    <message>
        <source>The scanner was told to save its networks. It has no way to confirm that.</source>
        <translation>Der Scanner wurde angewiesen, seine Netzwerke zu speichern. Bestätigen kann er das nicht.</translation>
    </message>
    <message>
        <source>The scanner stopped answering over Bluetooth.</source>
        <translation>Der Scanner antwortet nicht mehr über Bluetooth.</translation>
    </message>
    <message>
        <source>Move closer to it, and connect again.</source>
        <translation>Näher herangehen und neu verbinden.</translation>
    </message>
    <message>
        <source>No scanner is connected over Bluetooth.</source>
        <translation>Kein Scanner ist über Bluetooth verbunden.</translation>
    </message>
    <message>
        <source>A name must stand on each side of a dot.</source>
        <translation>Auf beiden Seiten eines Punkts muss ein Name stehen.</translation>
    </message>
    <message>
        <source>Every packet has &quot;%1&quot;. Compare it with something.</source>
        <translation>Jedes Paket hat „%1“. Mit einem Wert vergleichen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a number, and contains nothing.</source>
        <translation>„%1“ ist eine Zahl und enthält nichts.</translation>
    </message>
    <message>
        <source>A number must stand here.</source>
        <translation>Hier muss eine Zahl stehen.</translation>
    </message>
    <message>
        <source>A direction is in or out.</source>
        <translation>Eine Richtung ist in oder out.</translation>
    </message>
    <message>
        <source>Write bytes in hex, as in fa:5a, or as text in quotes.</source>
        <translation>Bytes hexadezimal schreiben, etwa fa:5a, oder als Text in Anführungszeichen.</translation>
    </message>
    <message>
        <source>This bracket was never opened.</source>
        <translation>Diese Klammer wurde nie geöffnet.</translation>
    </message>
    <message>
        <source>&amp;&amp; or || must stand before this.</source>
        <translation>Davor muss &amp;&amp; oder || stehen.</translation>
    </message>
    <message>
        <source>This is nested more than %1 deep.</source>
        <translation>Dies ist tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>Diese Klammer wird nie geschlossen.</translation>
    </message>
    <message>
        <source>A name must stand here, such as type or that of a field.</source>
        <translation>Hier muss ein Name stehen, etwa type oder der eines Felds.</translation>
    </message>
    <message>
        <source>A value must follow %1.</source>
        <translation>Auf %1 muss ein Wert folgen.</translation>
    </message>
    <message>
        <source>A filter has at most %1 characters.</source>
        <translation>Ein Filter hat höchstens %1 Zeichen.</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Spalte %1: %2</translation>
    </message>
    <message>
        <source>This quote is never closed.</source>
        <translation>Dieses Anführungszeichen wird nie geschlossen.</translation>
    </message>
    <message>
        <source>Write %1 in place of %2.</source>
        <translation>%1 statt %2 schreiben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may stand only in quotes.</source>
        <translation>„%1“ darf nur in Anführungszeichen stehen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a usable number.</source>
        <translation>„%1“ ist keine brauchbare Zahl.</translation>
    </message>
    <message>
        <source>Separate numbers with spaces, and write decimals with a point.</source>
        <translation>Zahlen mit Leerzeichen trennen und Dezimalstellen mit Punkt schreiben.</translation>
    </message>
    <message>
        <source>It is too long for a line of a CARMEN log.</source>
        <translation>Sie ist zu lang für eine Zeile eines CARMEN-Logs.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a count of beams from 1 to %2.</source>
        <translation>„%1“ ist keine Strahlanzahl von 1 bis %2.</translation>
    </message>
    <message>
        <source>It has %1 values after the count, where %2 beams need %3.</source>
        <translation>Werte nach der Anzahl: %1. Für die Strahlanzahl %2 sind %3 nötig.</translation>
    </message>
    <message>
        <source>After the ranges come two poses, a time, a host and the logger&apos;s time.</source>
        <translation>Nach den Entfernungen folgen zwei Posen, eine Zeit, ein Host und die Zeit des Loggers.</translation>
    </message>
    <message>
        <source>ODOM needs x, y, a heading, a speed and a turn rate.</source>
        <translation>ODOM braucht x, y, Kurs, Geschwindigkeit und Drehrate.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>Give a plain-text log whose values are separated by spaces.</source>
        <translation>Ein Klartext-Log angeben, dessen Werte durch Leerzeichen getrennt sind.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>%1 is an E57 file, which Lidarscope does not read.</source>
        <translation>%1 ist eine E57-Datei, die Lidarscope nicht liest.</translation>
    </message>
    <message>
        <source>Convert it to LAS or PLY, for example with CloudCompare or PDAL.</source>
        <translation>In LAS oder PLY umwandeln, etwa mit CloudCompare oder PDAL.</translation>
    </message>
    <message>
        <source>%1 does not start as %2 files do.</source>
        <translation>%1 beginnt nicht wie eine %2-Datei.</translation>
    </message>
    <message>
        <source>It is damaged, or has the wrong extension.</source>
        <translation>Sie ist beschädigt oder hat die falsche Endung.</translation>
    </message>
    <message>
        <source>The header of %1 claims %2 points, and more data than the file holds.</source>
        <translation>Der Header von %1 nennt die Punktanzahl %2 und mehr Daten, als die Datei enthält.</translation>
    </message>
    <message>
        <source>The file was cut short, or its header is damaged.</source>
        <translation>Die Datei wurde abgeschnitten, oder ihr Header ist beschädigt.</translation>
    </message>
    <message>
        <source>Copy or save it again.</source>
        <translation>Erneut kopieren oder speichern.</translation>
    </message>
    <message>
        <source>The header of %1 cannot be used.</source>
        <translation>Der Header von %1 ist nicht verwendbar.</translation>
    </message>
    <message>
        <source>Some points lie %1 km apart, which is too far for this format.</source>
        <translation>Einige Punkte liegen %1 km auseinander, zu weit für dieses Format.</translation>
    </message>
    <message>
        <source>Export them as CSV or PLY.</source>
        <translation>Als CSV oder PLY exportieren.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation>%1: „%2“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1 is not a pose: its first three columns are no rotation.</source>
        <translation>%1 ist keine Pose: Die ersten drei Spalten sind keine Rotation.</translation>
    </message>
    <message>
        <source>Write the 3 by 4 matrix row by row.</source>
        <translation>Die 3×4-Matrix zeilenweise schreiben.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>It needs one line for each scan.</source>
        <translation>Je Scan ist eine Zeile nötig.</translation>
    </message>
    <message>
        <source>%1 holds no scans in KITTI layout.</source>
        <translation>%1 enthält keine Scans im KITTI-Aufbau.</translation>
    </message>
    <message>
        <source>It needs poses.txt, and a folder named velodyne with a .bin file for each scan.</source>
        <translation>Nötig sind poses.txt und ein Ordner velodyne mit einer .bin-Datei je Scan.</translation>
    </message>
    <message>
        <source>%1 is not a KITTI scan: its size is no multiple of 16 bytes.</source>
        <translation>%1 ist kein KITTI-Scan: Die Größe ist kein Vielfaches von 16 Bytes.</translation>
    </message>
    <message>
        <source>There is no point format %1 with records of %2 bytes.</source>
        <translation>Es gibt kein Punktformat %1 mit Datensätzen von %2 Bytes.</translation>
    </message>
    <message>
        <source>A scale is zero, or a scale or offset is no usable number.</source>
        <translation>Ein Maßstab ist null, oder ein Maßstab oder Offset ist keine brauchbare Zahl.</translation>
    </message>
    <message>
        <source>The header counts no points, yet data follows it.</source>
        <translation>Der Header zählt keine Punkte, doch ihm folgen Daten.</translation>
    </message>
    <message>
        <source>The program that wrote the file may not have finished.</source>
        <translation>Das Programm, das die Datei schrieb, wurde vielleicht nicht fertig.</translation>
    </message>
    <message>
        <source>x and y seem to be degrees.</source>
        <translation>x und y scheinen in Grad angegeben zu sein.</translation>
    </message>
    <message>
        <source>They are taken as metres, so the view is distorted and an export loses precision.</source>
        <translation>Sie werden als Meter gelesen, daher ist die Ansicht verzerrt und ein Export verliert Genauigkeit.</translation>
    </message>
    <message>
        <source>Project the file first, for example to UTM.</source>
        <translation>Die Datei zuerst projizieren, etwa nach UTM.</translation>
    </message>
    <message>
        <source>The file ends inside it.</source>
        <translation>Die Datei endet mitten darin.</translation>
    </message>
    <message>
        <source>%1 is compressed as LAZ, which Lidarscope does not read.</source>
        <translation>%1 ist als LAZ komprimiert, was Lidarscope nicht liest.</translation>
    </message>
    <message>
        <source>Unpack it to LAS, for example with laszip or PDAL.</source>
        <translation>Zu LAS entpacken, etwa mit laszip oder PDAL.</translation>
    </message>
    <message>
        <source>It is LAS %1, and Lidarscope reads up to 1.4.</source>
        <translation>Es ist LAS %1, Lidarscope liest aber nur bis 1.4.</translation>
    </message>
    <message>
        <source>It says that the points start inside it.</source>
        <translation>Er gibt an, dass die Punkte in ihm selbst beginnen.</translation>
    </message>
    <message>
        <source>LAS %1, point format %2</source>
        <translation>LAS %1, Punktformat %2</translation>
    </message>
    <message>
        <source>%1 is longer than 64 KiB, so this is no text of points.</source>
        <translation>%1 ist länger als 64 KiB, dies ist also keine Punktliste in Textform.</translation>
    </message>
    <message>
        <source>It has no DATA line.</source>
        <translation>Die Zeile DATA fehlt.</translation>
    </message>
    <message>
        <source>FIELDS, SIZE, TYPE and COUNT differ in length.</source>
        <translation>FIELDS, SIZE, TYPE und COUNT sind verschieden lang.</translation>
    </message>
    <message>
        <source>The size, type or count of the field &quot;%1&quot; is not valid.</source>
        <translation>Größe, Typ oder Anzahl des Felds „%1“ ist ungültig.</translation>
    </message>
    <message>
        <source>A SIZE is none of 1, 2, 4 and 8.</source>
        <translation>Ein SIZE ist weder 1, 2, 4 noch 8.</translation>
    </message>
    <message>
        <source>POINTS is not a number of points.</source>
        <translation>POINTS ist keine Punktanzahl.</translation>
    </message>
    <message>
        <source>WIDTH and HEIGHT claim more points than POINTS does.</source>
        <translation>WIDTH und HEIGHT ergeben mehr Punkte als POINTS.</translation>
    </message>
    <message>
        <source>Save it as binary PCD.</source>
        <translation>Als binäres PCD speichern.</translation>
    </message>
    <message>
        <source>The compressed data in %1 is damaged.</source>
        <translation>Die komprimierten Daten in %1 sind beschädigt.</translation>
    </message>
    <message>
        <source>DATA is none of ascii, binary and binary_compressed.</source>
        <translation>DATA ist weder ascii, binary noch binary_compressed.</translation>
    </message>
    <message>
        <source>It has no end_header line.</source>
        <translation>Die Zeile end_header fehlt.</translation>
    </message>
    <message>
        <source>Line %1, %2, is not valid PLY.</source>
        <translation>Zeile %1, %2, ist kein gültiges PLY.</translation>
    </message>
    <message>
        <source>It has no format line.</source>
        <translation>Die Zeile format fehlt.</translation>
    </message>
    <message>
        <source>It has no vertex element.</source>
        <translation>Das Element vertex fehlt.</translation>
    </message>
    <message>
        <source>Lidarscope does not read lists in or before the vertices.</source>
        <translation>Lidarscope liest keine Listen in oder vor den Vertices.</translation>
    </message>
    <message>
        <source>It needs one column each named x, y and z, and has: %1.</source>
        <translation>Nötig ist je eine Spalte x, y und z, vorhanden sind: %1.</translation>
    </message>
    <message>
        <source>The unit of &quot;%1&quot; is none of m, cm, mm and km.</source>
        <translation>Die Einheit von „%1“ ist weder m, cm, mm noch km.</translation>
    </message>
    <message>
        <source>The first column counts up, so it may be x or the number of the point.</source>
        <translation>Die erste Spalte zählt hoch, sie kann also x oder die Punktnummer sein.</translation>
    </message>
    <message>
        <source>Put a line with the names of the columns first, such as: id x y z.</source>
        <translation>Eine Zeile mit den Spaltennamen voranstellen, etwa: id x y z.</translation>
    </message>
    <message>
        <source>Its first lines have neither columns named x, y and z nor rows of three numbers.</source>
        <translation>Die ersten Zeilen haben weder Spalten namens x, y und z noch je drei Zahlen.</translation>
    </message>
    <message>
        <source>The points in %1 cannot be made out.</source>
        <translation>Die Punkte in %1 sind nicht zu erkennen.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>The file goes on after the %1 points that its header claims.</source>
        <translation>Die Datei geht nach der im Header genannten Punktanzahl (%1) weiter.</translation>
    </message>
    <message>
        <source>The rest was not read.</source>
        <translation>Der Rest wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>If decimals are written with a comma, separate the values with semicolons.</source>
        <translation>Werden Dezimalstellen mit Komma geschrieben, die Werte mit Semikolon trennen.</translation>
    </message>
    <message>
        <source>Correct or remove that line.</source>
        <translation>Diese Zeile korrigieren oder entfernen.</translation>
    </message>
    <message>
        <source>%1: %2 is ambiguous.</source>
        <translation>%1: %2 ist mehrdeutig.</translation>
    </message>
    <message>
        <source>A comma or a point in this file may mark decimals or thousands.</source>
        <translation>Komma oder Punkt können in dieser Datei Dezimal- oder Tausendertrennzeichen sein.</translation>
    </message>
    <message>
        <source>Save it with decimal points and no thousands separators.</source>
        <translation>Mit Dezimalpunkt und ohne Tausendertrennzeichen speichern.</translation>
    </message>
    <message>
        <source>%1: %2 is not a number.</source>
        <translation>%1: %2 ist keine Zahl.</translation>
    </message>
    <message>
        <source>no timestamps</source>
        <translation>keine Zeitstempel</translation>
    </message>
    <message>
        <source>spare element</source>
        <translation>Zusatzelement</translation>
    </message>
    <message>
        <source>text prefix</source>
        <translation>Textpräfix</translation>
    </message>
    <message>
        <source>as documented</source>
        <translation>wie dokumentiert</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>First argument</source>
        <translation>Erstes Argument</translation>
    </message>
    <message>
        <source>Second argument</source>
        <translation>Zweites Argument</translation>
    </message>
    <message>
        <source>Lidarscope sends a robot no composed commands.</source>
        <translation>Lidarscope sendet einem Roboter keine selbst erstellten Befehle.</translation>
    </message>
    <message>
        <source>Any bytes might move it, and nothing would stop it again.</source>
        <translation>Beliebige Bytes könnten ihn bewegen, und nichts würde ihn wieder anhalten.</translation>
    </message>
    <message>
        <source>Arm the drive pad, whose settings choose the identifier and the arguments.</source>
        <translation>Das Fahrpult freigeben, dessen Einstellungen Kennung und Argumente festlegen.</translation>
    </message>
    <message>
        <source>#%1 at %2, %3 m, heading %4°</source>
        <translation>#%1 bei %2, %3 m, Kurs %4°</translation>
    </message>
    <message>
        <source>This moves a real robot with a command whose layout is not documented. Lidarscope guesses [speed in mm/s, turn rate in mrad/s]. Lift the wheels for the first try, and keep the emergency stop in reach.</source>
        <translation>Dies bewegt einen echten Roboter mit einem Befehl, dessen Aufbau nicht dokumentiert ist. Lidarscope vermutet [Geschwindigkeit in mm/s, Drehrate in mrad/s]. Beim ersten Versuch die Räder anheben und den Not-Halt griffbereit halten.</translation>
    </message>
    <message>
        <source>The UDP servers of a GMapping robot, which send laser scans and odometry.</source>
        <translation>Die UDP-Server eines GMapping-Roboters, die Laserscans und Odometrie senden.</translation>
    </message>
    <message>
        <source>Middle beam</source>
        <translation>Mittlerer Strahl</translation>
    </message>
    <message>
        <source>Where the middle beam points: 0 is straight ahead, 90 is to the left.</source>
        <translation>Wohin der mittlere Strahl zeigt: 0 ist geradeaus, 90 ist links.</translation>
    </message>
    <message>
        <source>Beam spacing</source>
        <translation>Strahlabstand</translation>
    </message>
    <message>
        <source>The angle between two beams. With 0, it is inferred from their count.</source>
        <translation>Der Winkel zwischen zwei Strahlen. Bei 0 wird er aus ihrer Anzahl abgeleitet.</translation>
    </message>
    <message>
        <source>Clockwise</source>
        <translation>Im Uhrzeigersinn</translation>
    </message>
    <message>
        <source>Turn this on if the scan is mirrored, as it is from a laser mounted upside down.</source>
        <translation>Einschalten, wenn der Scan gespiegelt ist, wie bei einem kopfüber montierten Laser.</translation>
    </message>
    <message>
        <source>No return from</source>
        <translation>Kein Echo ab</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>A range of this or more means that the beam hit nothing.</source>
        <translation>Ab dieser Entfernung gilt, dass der Strahl nichts getroffen hat.</translation>
    </message>
    <message>
        <source>Laser</source>
        <translation>Laser</translation>
    </message>
    <message>
        <source>Command identifier</source>
        <translation>Befehlskennung</translation>
    </message>
    <message>
        <source>The text that starts each command. The one that real servers expect is not documented.</source>
        <translation>Der Text, mit dem jeder Befehl beginnt. Welchen echte Server erwarten, ist nicht dokumentiert.</translation>
    </message>
    <message>
        <source>mm/s</source>
        <translation>mm/s</translation>
    </message>
    <message>
        <source>The first argument of a command, forward and backward.</source>
        <translation>Das erste Argument eines Befehls, vorwärts und rückwärts.</translation>
    </message>
    <message>
        <source>Turn rate</source>
        <translation>Drehrate</translation>
    </message>
    <message>
        <source>mrad/s</source>
        <translation>mrad/s</translation>
    </message>
    <message>
        <source>The second argument of a command, left and right.</source>
        <translation>Das zweite Argument eines Befehls, links und rechts.</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Fahren</translation>
    </message>
    <message>
        <source>drive.identifier cannot be &quot;%1&quot;.</source>
        <translation>drive.identifier kann nicht „%1“ sein.</translation>
    </message>
    <message>
        <source>It takes 1 to 32 ASCII characters, and cannot start with &quot;&lt;&quot;.</source>
        <translation>Erlaubt sind 1 bis 32 ASCII-Zeichen, nicht mit „&lt;“ am Anfang.</translation>
    </message>
    <message>
        <source>Robot server port</source>
        <translation>Roboterserver-Port</translation>
    </message>
    <message>
        <source>The port of the robot server on the same host, if the laser server sends no odometry. 0 means none.</source>
        <translation>Der Port des Roboterservers auf demselben Host, falls der Laserserver keine Odometrie sendet. 0 heißt keiner.</translation>
    </message>
    <message>
        <source>%1 refused the connection.</source>
        <translation>%1 hat die Verbindung abgelehnt.</translation>
    </message>
    <message>
        <source>The host is there, but nothing listens on that port.</source>
        <translation>Der Host ist da, aber auf diesem Port lauscht nichts.</translation>
    </message>
    <message>
        <source>Check the port number, and that the device has finished starting.</source>
        <translation>Die Portnummer prüfen, und ob das Gerät fertig gestartet ist.</translation>
    </message>
    <message>
        <source>The name %1 is not known.</source>
        <translation>Der Name %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>Check its spelling, or give the IP address.</source>
        <translation>Die Schreibweise prüfen oder die IP-Adresse angeben.</translation>
    </message>
    <message>
        <source>%1 closed the connection.</source>
        <translation>%1 hat die Verbindung geschlossen.</translation>
    </message>
    <message>
        <source>The device restarted, or another program took it over.</source>
        <translation>Das Gerät wurde neu gestartet, oder ein anderes Programm hat es übernommen.</translation>
    </message>
    <message>
        <source>%1 cannot be reached: %2.</source>
        <translation>%1 ist nicht erreichbar: %2.</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Slopes</source>
        <translation>Segmente</translation>
    </message>
    <message>
        <source>First knee</source>
        <translation>Erster Kniepunkt</translation>
    </message>
    <message>
        <source>Second knee</source>
        <translation>Zweiter Kniepunkt</translation>
    </message>
    <message>
        <source>Level of the second slope</source>
        <translation>Pegel des zweiten Segments</translation>
    </message>
    <message>
        <source>Level of the third slope</source>
        <translation>Pegel des dritten Segments</translation>
    </message>
    <message>
        <source>%1, intrinsics:%2
%1, distortion:%3
%1, rectification:%4
%1, projection:%5</source>
        <translation>%1, Intrinsik:%2
%1, Verzeichnung:%3
%1, Rektifizierung:%4
%1, Projektion:%5</translation>
    </message>
    <message>
        <source>Cameras</source>
        <translation>Kameras</translation>
    </message>
    <message>
        <source>Start lidar</source>
        <translation>LiDAR starten</translation>
    </message>
    <message>
        <source>Starts the lidar and its spindle.</source>
        <translation>Startet das LiDAR und seine Spindel.</translation>
    </message>
    <message>
        <source>Stop lidar</source>
        <translation>LiDAR stoppen</translation>
    </message>
    <message>
        <source>Stops the lidar and its spindle.</source>
        <translation>Stoppt das LiDAR und seine Spindel.</translation>
    </message>
    <message>
        <source>Start cameras</source>
        <translation>Kameras starten</translation>
    </message>
    <message>
        <source>Stop cameras</source>
        <translation>Kameras stoppen</translation>
    </message>
    <message>
        <source>Show calibration</source>
        <translation>Kalibrierung zeigen</translation>
    </message>
    <message>
        <source>Show frame history</source>
        <translation>Bildverlauf zeigen</translation>
    </message>
    <message>
        <source>Asks for the numbers of the latest frames.</source>
        <translation>Fragt die Nummern der letzten Bilder ab.</translation>
    </message>
    <message>
        <source>Set HDR</source>
        <translation>HDR einstellen</translation>
    </message>
    <message>
        <source>One slope turns HDR off. Knees are fractions of the exposure.</source>
        <translation>Ein Segment schaltet HDR aus. Kniepunkte sind Bruchteile der Belichtung.</translation>
    </message>
    <message>
        <source>Read the settings again</source>
        <translation>Einstellungen neu lesen</translation>
    </message>
    <message>
        <source>Also repeats the queries that had no answer.</source>
        <translation>Wiederholt auch die Abfragen, die ohne Antwort blieben.</translation>
    </message>
    <message>
        <source>Rectified images of %1: fx %2, fy %3, cx %4, cy %5 px</source>
        <translation>Rektifizierte Bilder mit %1: fx %2, fy %3, cx %4, cy %5 px</translation>
    </message>
    <message>
        <source>Translation: %1, %2, %3 m</source>
        <translation>Translation: %1, %2, %3 m</translation>
    </message>
    <message>
        <source>Roll, pitch and yaw: %1, %2, %3</source>
        <translation>Roll-, Nick- und Gierwinkel: %1, %2, %3</translation>
    </message>
    <message>
        <source>Left camera</source>
        <translation>Linke Kamera</translation>
    </message>
    <message>
        <source>Right camera</source>
        <translation>Rechte Kamera</translation>
    </message>
    <message>
        <source>Laser to spindle:%1
Spindle to camera:%2</source>
        <translation>Laser zu Spindel:%1
Spindel zu Kamera:%2</translation>
    </message>
    <message>
        <source>Latest frames: %1</source>
        <translation>Letzte Bilder: %1</translation>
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
        <source>Frame %1, %2 × %3</source>
        <translation>Bild %1, %2 × %3</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>%1 Hz, gain %2, exposure %3</source>
        <translation>%1 Hz, Verstärkung %2, Belichtung %3</translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation>%1 µs</translation>
    </message>
    <message>
        <source>Frame %1</source>
        <translation>Bild %1</translation>
    </message>
    <message>
        <source>Spindle speed</source>
        <translation>Spindeldrehzahl</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>rpm</translation>
    </message>
    <message>
        <source>Streams to change</source>
        <translation>Zu ändernde Datenströme</translation>
    </message>
    <message>
        <source>Streams to turn on</source>
        <translation>Einzuschaltende Datenströme</translation>
    </message>
    <message>
        <source>MTU</source>
        <translation>MTU</translation>
    </message>
    <message>
        <source>Lidarscope sends a MultiSense nothing that might write its flash or calibration.</source>
        <translation>Lidarscope sendet einem MultiSense nichts, was seinen Flash oder seine Kalibrierung überschreiben könnte.</translation>
    </message>
    <message>
        <source>This is not one whole message in the unit&apos;s dialect.</source>
        <translation>Dies ist nicht genau eine vollständige Nachricht im Dialekt des Geräts.</translation>
    </message>
    <message>
        <source>If the link cannot carry this MTU, images and scans will stop arriving.</source>
        <translation>Unterstützt die Verbindung diese MTU nicht, kommen keine Bilder und Scans mehr an.</translation>
    </message>
    <message>
        <source>A message of the type %1 is not sent.</source>
        <translation>Eine Nachricht vom Typ %1 wird nicht gesendet.</translation>
    </message>
    <message>
        <source>Carnegie Robotics&apos; stereo camera with a lidar on a spindle.</source>
        <translation>Die Stereokamera von Carnegie Robotics mit einem LiDAR auf einer Spindel.</translation>
    </message>
    <message>
        <source>%1 rpm</source>
        <translation>%1 rpm</translation>
    </message>
    <message>
        <source>Message %1, from byte %2 of %3</source>
        <translation>Nachricht %1, ab Byte %2 von %3</translation>
    </message>
    <message>
        <source>%1, fragment %2 of %3</source>
        <translation>%1, Fragment %2 von %3</translation>
    </message>
    <message>
        <source>This unit does not answer the query for it.</source>
        <translation>Dieses Gerät beantwortet die Abfrage dazu nicht.</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Bildrate</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>µs</source>
        <translation>µs</translation>
    </message>
    <message>
        <source>Automatic exposure</source>
        <translation>Autom. Belichtung</translation>
    </message>
    <message>
        <source>Automatic gain</source>
        <translation>Autom. Verstärkung</translation>
    </message>
    <message>
        <source>HDR</source>
        <translation>HDR</translation>
    </message>
    <message>
        <source>This firmware does not have it.</source>
        <translation>Diese Firmware hat das nicht.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Width and height, such as 1024x544. The unit does not list those that it has.</source>
        <translation>Breite und Höhe, etwa 1024x544. Das Gerät listet seine Auflösungen nicht auf.</translation>
    </message>
    <message>
        <source>Disparities</source>
        <translation>Disparitäten</translation>
    </message>
    <message>
        <source>Light %1</source>
        <translation>Leuchte %1</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>Blitzen</translation>
    </message>
    <message>
        <source>The lights are on only while an image is exposed.</source>
        <translation>Die Leuchten sind nur während der Belichtung an.</translation>
    </message>
    <message>
        <source>Takes effect at once, and whenever the lidar is started.</source>
        <translation>Wirkt sofort und bei jedem Start des LiDARs.</translation>
    </message>
    <message>
        <source>bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>It must not be above that of this computer&apos;s network interface.</source>
        <translation>Sie darf nicht über der MTU der Netzwerkschnittstelle dieses Computers liegen.</translation>
    </message>
    <message>
        <source>Lidar</source>
        <translation>LiDAR</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Leuchten</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netzwerk</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no resolution.</source>
        <translation>„%1“ ist keine Auflösung.</translation>
    </message>
    <message>
        <source>Write it as 1024x544.</source>
        <translation>Schreibweise: 1024x544.</translation>
    </message>
    <message>
        <source>%1 holds no file named %2.</source>
        <translation>%1 enthält keine Datei namens %2.</translation>
    </message>
    <message>
        <source>Give a folder with a left image, a right image and a 16-bit disparity image.</source>
        <translation>Einen Ordner mit linkem Bild, rechtem Bild und 16-Bit-Disparitätsbild angeben.</translation>
    </message>
    <message>
        <source>%1 is more than %2 pixels wide or high.</source>
        <translation>%1 ist mehr als %2 Pixel breit oder hoch.</translation>
    </message>
    <message>
        <source>The three images in %1 differ in size.</source>
        <translation>Die drei Bilder in %1 sind verschieden groß.</translation>
    </message>
    <message>
        <source>The disparity image in %1 is not 16-bit grey.</source>
        <translation>Das Disparitätsbild in %1 hat keine 16-Bit-Graustufen.</translation>
    </message>
    <message>
        <source>Error %1</source>
        <translation>Fehler %1</translation>
    </message>
    <message>
        <source>OK, up for %1 s</source>
        <translation>OK, läuft seit %1 s</translation>
    </message>
    <message>
        <source>Not OK, up for %1 s</source>
        <translation>Nicht OK, läuft seit %1 s</translation>
    </message>
    <message>
        <source>On %1, off %2</source>
        <translation>Ein %1, aus %2</translation>
    </message>
    <message>
        <source>%1 is neither a pcap nor a pcapng file.</source>
        <translation>%1 ist weder eine pcap- noch eine pcapng-Datei.</translation>
    </message>
    <message>
        <source>Not even its header is whole.</source>
        <translation>Nicht einmal ihr Header ist vollständig.</translation>
    </message>
    <message>
        <source>%1 was cut short.</source>
        <translation>%1 wurde abgeschnitten.</translation>
    </message>
    <message>
        <source>Its writer was stopped, the disk was full, or the copy is not complete.</source>
        <translation>Das schreibende Programm wurde gestoppt, der Datenträger war voll, oder die Kopie ist unvollständig.</translation>
    </message>
    <message>
        <source>Every whole packet before the cut is read.</source>
        <translation>Jedes vollständige Paket vor dem Schnitt wird gelesen.</translation>
    </message>
    <message>
        <source>%1 is damaged at byte %2.</source>
        <translation>%1 ist bei Byte %2 beschädigt.</translation>
    </message>
    <message>
        <source>Every packet before that is read.</source>
        <translation>Jedes Paket davor wird gelesen.</translation>
    </message>
    <message>
        <source>The capture lacks data. Incomplete IP packets: %1. Gaps in TCP streams: %2.</source>
        <translation>Im Mitschnitt fehlen Daten. Unvollständige IP-Pakete: %1. Lücken in TCP-Strömen: %2.</translation>
    </message>
    <message>
        <source>The network or the capturing program dropped it, or a filter left it out.</source>
        <translation>Das Netzwerk oder das Mitschnittprogramm hat sie verworfen, oder ein Filter hat sie ausgelassen.</translation>
    </message>
    <message>
        <source>Capture with no snapshot length, and filter by host rather than by port.</source>
        <translation>Ohne Snapshot-Länge mitschneiden und nach Host statt nach Port filtern.</translation>
    </message>
    <message>
        <source>%1 has link type %2, which Lidarscope does not read.</source>
        <translation>%1 hat den Link-Typ %2, den Lidarscope nicht liest.</translation>
    </message>
    <message>
        <source>Capture as Ethernet, Linux cooked, loopback or raw IP.</source>
        <translation>Als Ethernet, Linux cooked, Loopback oder Raw IP mitschneiden.</translation>
    </message>
    <message>
        <source>%1 holds only parts of packets.</source>
        <translation>%1 enthält nur Teile von Paketen.</translation>
    </message>
    <message>
        <source>%1 holds no UDP or TCP data over IPv4.</source>
        <translation>%1 enthält keine UDP- oder TCP-Daten über IPv4.</translation>
    </message>
    <message>
        <source>No traffic of that kind of device is in the first %1 MiB of %2.</source>
        <translation>Die ersten %1 MiB von %2 enthalten keinen Datenverkehr dieser Geräteart.</translation>
    </message>
    <message>
        <source>No traffic of a device that Lidarscope knows is in the first %1 MiB of %2.</source>
        <translation>Die ersten %1 MiB von %2 enthalten keinen Datenverkehr eines Geräts, das Lidarscope kennt.</translation>
    </message>
    <message>
        <source>Start the capture before the device is connected.</source>
        <translation>Den Mitschnitt starten, bevor das Gerät verbunden wird.</translation>
    </message>
    <message>
        <source>Name its kind with --protocol, or start the capture before the device is connected.</source>
        <translation>Die Geräteart mit --protocol angeben oder den Mitschnitt starten, bevor das Gerät verbunden wird.</translation>
    </message>
    <message>
        <source>Open it with a newer Lidarscope.</source>
        <translation>Mit einem neueren Lidarscope öffnen.</translation>
    </message>
    <message>
        <source>%1 is a recording of format version %2, and this program reads version %3.</source>
        <translation>%1 ist eine Aufzeichnung in Formatversion %2, dieses Programm liest aber Version %3.</translation>
    </message>
    <message>
        <source>%1 is a recording of a &quot;%2&quot;.</source>
        <translation>%1 ist eine Aufzeichnung der Geräteart „%2“.</translation>
    </message>
    <message>
        <source>Leave out --protocol.</source>
        <translation>--protocol weglassen.</translation>
    </message>
    <message>
        <source>The header of %1 is damaged.</source>
        <translation>Der Header von %1 ist beschädigt.</translation>
    </message>
    <message>
        <source>%1: %2 kHz, %3 m</source>
        <translation>%1: %2 kHz, %3 m</translation>
    </message>
    <message>
        <source>The device answered until its motor started, and then fell silent.</source>
        <translation>Das Gerät antwortete, bis sein Motor anlief, und verstummte dann.</translation>
    </message>
    <message>
        <source>That points to too little power.</source>
        <translation>Das deutet auf zu wenig Strom hin.</translation>
    </message>
    <message>
        <source>Use a powered hub or a separate supply, and check the cable and plug.</source>
        <translation>Einen aktiven Hub oder ein eigenes Netzteil verwenden und Kabel und Stecker prüfen.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Scan mode</source>
        <translation>Scanmodus</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Flags</translation>
    </message>
    <message>
        <source>This restarts the device.</source>
        <translation>Dies startet das Gerät neu.</translation>
    </message>
    <message>
        <source>This changes what the device has stored, and may cut the link.</source>
        <translation>Dies ändert, was das Gerät gespeichert hat, und kann die Verbindung trennen.</translation>
    </message>
    <message>
        <source>This changes the baud rate, and may cut the link.</source>
        <translation>Dies ändert die Baudrate und kann die Verbindung trennen.</translation>
    </message>
    <message>
        <source>Slamtec&apos;s spinning 2D laser scanners: the A, C, S and T series.</source>
        <translation>Die rotierenden 2D-Laserscanner von Slamtec: Serien A, C, S und T.</translation>
    </message>
    <message>
        <source>The RPLIDAR emulator scans only its generated building, and takes no data to play.</source>
        <translation>Der RPLIDAR-Emulator scannt nur sein erzeugtes Gebäude und spielt keine Daten ab.</translation>
    </message>
    <message>
        <source>%1, firmware %2</source>
        <translation>%1, Firmware %2</translation>
    </message>
    <message>
        <source>Standard %1 µs, express %2 µs</source>
        <translation>Standard %1 µs, Express %2 µs</translation>
    </message>
    <message>
        <source>%1, %2 bytes a packet</source>
        <translation>%1, %2 Bytes je Paket</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <translation>Modus %1</translation>
    </message>
    <message>
        <source>%1 of mode %2</source>
        <translation>%1 von Modus %2</translation>
    </message>
    <message>
        <source>Speed %1</source>
        <translation>Drehzahl %1</translation>
    </message>
    <message>
        <source>%1°, %2 mm</source>
        <translation>%1°, %2 mm</translation>
    </message>
    <message>
        <source>%1, new revolution</source>
        <translation>%1, neue Umdrehung</translation>
    </message>
    <message>
        <source>The device does not know &quot;%1&quot;.</source>
        <translation>Das Gerät kennt „%1“ nicht.</translation>
    </message>
    <message>
        <source>Its firmware lacks this message.</source>
        <translation>Seiner Firmware fehlt diese Nachricht.</translation>
    </message>
    <message>
        <source>The device refused &quot;%1&quot;.</source>
        <translation>Das Gerät hat „%1“ abgelehnt.</translation>
    </message>
    <message>
        <source>Compressed from %1 bytes</source>
        <translation>Komprimiert aus %1 Bytes</translation>
    </message>
    <message>
        <source>UDP port</source>
        <translation>UDP-Port</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>LiDAR type</source>
        <translation>LiDAR-Typ</translation>
    </message>
    <message>
        <source>This discards the device&apos;s present map and pose.</source>
        <translation>Dies verwirft die aktuelle Karte und Pose des Geräts.</translation>
    </message>
    <message>
        <source>This clears the device&apos;s point buffer without saving it.</source>
        <translation>Dies leert den Punktpuffer des Geräts, ohne ihn zu speichern.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>%1, port %2</source>
        <translation>%1, Port %2</translation>
    </message>
    <message>
        <source>%1, %2 baud</source>
        <translation>%1, %2 Baud</translation>
    </message>
    <message>
        <source>x %1, y %2, z %3 m</source>
        <translation>x %1, y %2, z %3 m</translation>
    </message>
    <message>
        <source>J.MARPLE&apos;s SLAM computer, which streams odometry and 3D point clouds.</source>
        <translation>Der SLAM-Computer von J.MARPLE, der Odometrie und 3D-Punktwolken sendet.</translation>
    </message>
    <message>
        <source>The sensor that is plugged into the SLAMBOX. It takes effect after a restart.</source>
        <translation>Der Sensor, der an die SLAMBOX angeschlossen ist. Wirkt nach einem Neustart.</translation>
    </message>
    <message>
        <source>baud</source>
        <translation>Baud</translation>
    </message>
    <message>
        <source>Sends the pose to a flight controller.</source>
        <translation>Sendet die Pose an einen Flugcontroller.</translation>
    </message>
    <message>
        <source>Sends data on the serial port. While Ethernet is on too, clouds go only there.</source>
        <translation>Sendet Daten über den seriellen Port. Ist auch Ethernet an, gehen Punktwolken nur dorthin.</translation>
    </message>
    <message>
        <source>Sends data over UDP, on Ethernet and USB.</source>
        <translation>Sendet Daten per UDP, über Ethernet und USB.</translation>
    </message>
    <message>
        <source>MAVLink</source>
        <translation>MAVLink</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>Seriell</translation>
    </message>
    <message>
        <source>Ethernet</source>
        <translation>Ethernet</translation>
    </message>
    <message>
        <source>LiDAR</source>
        <translation>LiDAR</translation>
    </message>
    <message>
        <source>Turning off %1 cuts the link in use. To get back, connect another way, or use the device&apos;s serial console.</source>
        <translation>Das Abschalten von „%1“ trennt die genutzte Verbindung. Zurück geht es über eine andere Verbindung oder die serielle Konsole des Geräts.</translation>
    </message>
    <message>
        <source>A new baud rate cuts the link in use. Lidarscope will follow the device to it.</source>
        <translation>Eine neue Baudrate trennt die genutzte Verbindung. Lidarscope folgt dem Gerät dorthin.</translation>
    </message>
    <message>
        <source>A new port cuts the link in use. Lidarscope will follow the device to it.</source>
        <translation>Ein neuer Port trennt die genutzte Verbindung. Lidarscope folgt dem Gerät dorthin.</translation>
    </message>
    <message>
        <source>It was asked for.</source>
        <translation>So angefordert.</translation>
    </message>
    <message>
        <source>OpenGL 3.2 is not available.</source>
        <translation>OpenGL 3.2 ist nicht verfügbar.</translation>
    </message>
    <message>
        <source>It was asked for, and runs on %1.</source>
        <translation>So angefordert, läuft auf %1.</translation>
    </message>
    <message>
        <source>OpenGL runs only on the processor here (%1), which is slower.</source>
        <translation>OpenGL läuft hier nur auf dem Prozessor (%1), was langsamer ist.</translation>
    </message>
    <message>
        <source>OpenGL runs on %1.</source>
        <translation>OpenGL läuft auf %1.</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>unsigned %1, signed %2</source>
        <translation>ohne Vorzeichen %1, mit Vorzeichen %2</translation>
    </message>
    <message>
        <source>%1, float %2</source>
        <translation>%1, Gleitkomma %2</translation>
    </message>
    <message>
        <source>1 B  ·  %1</source>
        <translation>1 B  ·  %1</translation>
    </message>
    <message>
        <source>%1  ·  Little-endian: %2  ·  Big-endian: %3</source>
        <translation>%1  ·  Little-Endian: %2  ·  Big-Endian: %3</translation>
    </message>
    <message>
        <source>First 4 of %1 B</source>
        <translation>Erste 4 von %1 B</translation>
    </message>
    <message>
        <source>%1 B</source>
        <translation>%1 B</translation>
    </message>
    <message>
        <source>byte %1</source>
        <translation>Byte %1</translation>
    </message>
    <message>
        <source>bytes %1 to %2</source>
        <translation>Bytes %1 bis %2</translation>
    </message>
    <message>
        <source>%1, bit %2</source>
        <translation>%1, Bit %2</translation>
    </message>
    <message>
        <source>%1, bits %2 to %3</source>
        <translation>%1, Bits %2 bis %3</translation>
    </message>
    <message>
        <source>The limits in the profile cannot be used.</source>
        <translation>Die Grenzwerte im Profil sind nicht verwendbar.</translation>
    </message>
    <message>
        <source>No measurements arrived, so this could not be judged.</source>
        <translation>Nicht bewertbar, da keine Messdaten ankamen.</translation>
    </message>
    <message>
        <source>No scans arrived, so this could not be judged.</source>
        <translation>Nicht bewertbar, da keine Scans ankamen.</translation>
    </message>
    <message>
        <source>This device does not report the beams that hit nothing.</source>
        <translation>Dieses Gerät meldet keine Strahlen ohne Echo.</translation>
    </message>
    <message>
        <source>The device stayed connected.</source>
        <translation>Das Gerät blieb verbunden.</translation>
    </message>
    <message>
        <source>The device reported good health.</source>
        <translation>Das Gerät meldete einen guten Zustand.</translation>
    </message>
    <message>
        <source>The device reported a warning.</source>
        <translation>Das Gerät meldete eine Warnung.</translation>
    </message>
    <message>
        <source>The device reported an error.</source>
        <translation>Das Gerät meldete einen Fehler.</translation>
    </message>
    <message>
        <source>The device did not report its health.</source>
        <translation>Das Gerät meldete seinen Zustand nicht.</translation>
    </message>
    <message>
        <source>There was no failure, and no warning stands.</source>
        <translation>Es gab keine Störung, und keine Warnung steht an.</translation>
    </message>
    <message>
        <source>No measurements arrived.</source>
        <translation>Es kamen keine Messdaten an.</translation>
    </message>
    <message>
        <source>Scans</source>
        <translation>Scans</translation>
    </message>
    <message>
        <source>Clouds</source>
        <translation>Punktwolken</translation>
    </message>
    <message>
        <source>Poses</source>
        <translation>Posen</translation>
    </message>
    <message>
        <source>The profile demands no rate.</source>
        <translation>Das Profil fordert keine Rate.</translation>
    </message>
    <message>
        <source>This device does not number its messages.</source>
        <translation>Dieses Gerät nummeriert seine Nachrichten nicht.</translation>
    </message>
    <message>
        <source>Lost messages: %1, or %2 a minute (at most %3).</source>
        <translation>Verlorene Nachrichten: %1, also %2 pro Minute (höchstens %3).</translation>
    </message>
    <message>
        <source>Damaged packets: %1. Runs of stray bytes: %2. That is %3 a minute (at most %4).</source>
        <translation>Beschädigte Pakete: %1. Folgen von Störbytes: %2. Das sind %3 pro Minute (höchstens %4).</translation>
    </message>
    <message>
        <source>Beams returned from every direction that is scanned.</source>
        <translation>Aus jeder abgetasteten Richtung kamen Echos.</translation>
    </message>
    <message>
        <source>No profile was given.</source>
        <translation>Es wurde kein Profil angegeben.</translation>
    </message>
    <message>
        <source>The profile has no settings.</source>
        <translation>Das Profil enthält keine Einstellungen.</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>Not applicable</source>
        <translation>Entfällt</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>Raten</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Verlust</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Valid returns</source>
        <translation>Gültige Echos</translation>
    </message>
    <message>
        <source>Blind sectors</source>
        <translation>Blinde Sektoren</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>The last scan, with the front at the top. The rings are %1 m apart, and blind sectors are shaded.</source>
        <translation>Der letzte Scan, vorn ist oben. Der Ringabstand beträgt %1 m, blinde Sektoren sind schattiert.</translation>
    </message>
    <message>
        <source>The points from above, with x at the top, from blue for low to red for high. The grid lines are %1 m apart.</source>
        <translation>Die Punkte in der Draufsicht, x zeigt nach oben, von Blau (tief) bis Rot (hoch). Der Gitterabstand beträgt %1 m.</translation>
    </message>
    <message>
        <source>The device passed the check.</source>
        <translation>Das Gerät hat die Prüfung bestanden.</translation>
    </message>
    <message>
        <source>The device failed the check on: %1.</source>
        <translation>Das Gerät hat die Prüfung nicht bestanden: %1.</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>Kriterien</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Keine.</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Kenndaten</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Picture of the scan</source>
        <translation>Bild des Scans</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>As in the profile</source>
        <translation>Wie im Profil</translation>
    </message>
    <message>
        <source>The profile has %1</source>
        <translation>Im Profil: %1</translation>
    </message>
    <message>
        <source>Last readings</source>
        <translation>Letzte Messwerte</translation>
    </message>
    <message>
        <source>Commissioning check: %1</source>
        <translation>Inbetriebnahmeprüfung: %1</translation>
    </message>
    <message>
        <source>Lidarscope %1 watched it for %2 s, at %3 UTC.</source>
        <translation>Lidarscope %1 hat es am %3 UTC für %2 s beobachtet.</translation>
    </message>
    <message>
        <source>The device was disconnected during the check.</source>
        <translation>Das Gerät wurde während der Prüfung getrennt.</translation>
    </message>
    <message>
        <source>The device is not connected, so its settings are not known.</source>
        <translation>Das Gerät ist nicht verbunden, daher sind seine Einstellungen unbekannt.</translation>
    </message>
    <message>
        <source>Watching the device for %1 s.</source>
        <translation>Das Gerät wird %1 s beobachtet.</translation>
    </message>
    <message>
        <source>The check was cancelled, so there is no result.</source>
        <translation>Die Prüfung wurde abgebrochen, daher gibt es kein Ergebnis.</translation>
    </message>
    <message>
        <source>The report would overwrite the profile.</source>
        <translation>Der Bericht würde das Profil überschreiben.</translation>
    </message>
    <message>
        <source>Also write a report, as one HTML file.</source>
        <translation>Zusätzlich einen Bericht als einzelne HTML-Datei schreiben.</translation>
    </message>
    <message>
        <source>Demand the settings and the limits of this profile.</source>
        <translation>Die Einstellungen und Grenzwerte dieses Profils fordern.</translation>
    </message>
    <message>
        <source>Write config get SOURCE, config set SOURCE KEY=VALUE, or config save, diff or apply SOURCE PROFILE.json.</source>
        <translation>Aufruf: config get SOURCE, config set SOURCE KEY=VALUE oder config save, diff oder apply SOURCE PROFILE.json.</translation>
    </message>
    <message>
        <source>Read or write a device&apos;s settings, one by one or as a profile.</source>
        <translation>Einstellungen eines Geräts lesen oder schreiben, einzeln oder als Profil.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>--language CODE before the command translates its messages: %1.</source>
        <translation>--language CODE vor dem Befehl übersetzt seine Meldungen: %1.</translation>
    </message>
    <message>
        <source>Damaged packets left out: %1. Bytes that were no packet: %2.</source>
        <translation>Ausgelassene beschädigte Pakete: %1. Bytes, die kein Paket waren: %2.</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1 point(s) to %2.</source>
        <translation>
            <numerusform>%1 Punkt in %2 geschrieben.</numerusform>
            <numerusform>%1 Punkte in %2 geschrieben.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1 pose(s) to %2.</source>
        <translation>
            <numerusform>%1 Pose in %2 geschrieben.</numerusform>
            <numerusform>%1 Posen in %2 geschrieben.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1 message(s) to %2.</source>
        <translation>
            <numerusform>%1 Nachricht in %2 geschrieben.</numerusform>
            <numerusform>%1 Nachrichten in %2 geschrieben.</numerusform>
        </translation>
    </message>
    <message>
        <source>Changes that have not been applied to the device are not in it.</source>
        <translation>Änderungen, die noch nicht auf das Gerät angewendet wurden, sind nicht enthalten.</translation>
    </message>
    <message>
        <source>Save a profile</source>
        <translation>Profil speichern</translation>
    </message>
    <message>
        <source>Chec&amp;k…</source>
        <translation>&amp;Prüfen…</translation>
    </message>
    <message>
        <source>Watch the device for some seconds, pass or fail it, and write a report</source>
        <translation>Das Gerät einige Sekunden beobachten, bewerten und einen Bericht schreiben</translation>
    </message>
    <message>
        <source>Save the settings as a &amp;profile…</source>
        <translation>Einstellungen als Profil &amp;speichern…</translation>
    </message>
    <message>
        <source>Compare or &amp;apply a profile…</source>
        <translation>Profil vergleichen oder &amp;anwenden…</translation>
    </message>
    <message>
        <source>Open a profile</source>
        <translation>Profil öffnen</translation>
    </message>
    <message>
        <source>Serial device</source>
        <translation>Serielles Gerät</translation>
    </message>
    <message>
        <source>This tab has no device</source>
        <translation>Dieser Tab hat kein Gerät</translation>
    </message>
    <message>
        <source>&amp;Next tab</source>
        <translation>&amp;Nächster Tab</translation>
    </message>
    <message>
        <source>&amp;Previous tab</source>
        <translation>&amp;Vorheriger Tab</translation>
    </message>
    <message>
        <source>The language of the window: %1.</source>
        <translation>Die Sprache des Fensters: %1.</translation>
    </message>
    <message>
        <source>It lasts as long as the connection.</source>
        <translation>Gilt, solange die Verbindung besteht.</translation>
    </message>
    <message>
        <source>The device changed it again when a later setting was written.</source>
        <translation>Das Gerät hat den Wert beim Schreiben einer späteren Einstellung wieder geändert.</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>Das Gerät ist nicht verbunden.</translation>
    </message>
    <message>
        <source>%1 is a password, which a profile must not hold.</source>
        <translation>%1 ist ein Passwort und darf nicht in einem Profil stehen.</translation>
    </message>
    <message>
        <source>The profile is for the kind &quot;%1&quot;, and this device is of the kind &quot;%2&quot;.</source>
        <translation>Das Profil gilt für die Geräteart „%1“, dieses Gerät ist aber „%2“.</translation>
    </message>
    <message>
        <source>This device has no such setting: %1.</source>
        <translation>Dieses Gerät hat keine solche Einstellung: %1.</translation>
    </message>
    <message>
        <source>The profile does not fit this device.</source>
        <translation>Das Profil passt nicht zu diesem Gerät.</translation>
    </message>
    <message>
        <source>The device matches the profile.</source>
        <translation>Das Gerät entspricht dem Profil.</translation>
    </message>
    <message>
        <source>Line %1 is neither UTF-8 nor UTF-16.</source>
        <translation>Zeile %1 ist weder UTF-8 noch UTF-16.</translation>
    </message>
    <message>
        <source>Save the file with the encoding UTF-8.</source>
        <translation>Die Datei mit der Kodierung UTF-8 speichern.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The JSON is not valid at line %1: %2.</source>
        <translation>Das JSON ist in Zeile %1 ungültig: %2.</translation>
    </message>
    <message>
        <source>Look there and in the line before for a comment, or a missing or spare comma, bracket or quotation mark.</source>
        <translation>Dort und in der Zeile davor nach einem Kommentar suchen, oder ob ein Komma, eine Klammer oder ein Anführungszeichen fehlt oder zu viel ist.</translation>
    </message>
    <message>
        <source>Line %1 is nested more than %2 levels deep.</source>
        <translation>Zeile %1 ist tiefer als %2 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>The file has more than %1 keys.</source>
        <translation>Die Datei hat mehr als %1 Schlüssel.</translation>
    </message>
    <message>
        <source>Line %1 has &quot;%2&quot; a second time.</source>
        <translation>In Zeile %1 steht „%2“ zum zweiten Mal.</translation>
    </message>
    <message>
        <source>Remove one of the two.</source>
        <translation>Einen der beiden Einträge entfernen.</translation>
    </message>
    <message>
        <source>It lacks the line &quot;format&quot;: &quot;%1&quot;.</source>
        <translation>Die Zeile &quot;format&quot;: &quot;%1&quot; fehlt.</translation>
    </message>
    <message>
        <source>Save a profile from a device, and edit that.</source>
        <translation>Ein Profil von einem Gerät speichern und dieses bearbeiten.</translation>
    </message>
    <message>
        <source>&quot;version&quot; must be a whole number, such as %1.</source>
        <translation>„version“ muss eine ganze Zahl sein, etwa %1.</translation>
    </message>
    <message>
        <source>It has version %1, and this Lidarscope reads up to version %2.</source>
        <translation>Es hat Version %1, dieses Lidarscope liest aber nur bis Version %2.</translation>
    </message>
    <message>
        <source>A newer Lidarscope wrote it.</source>
        <translation>Es stammt von einem neueren Lidarscope.</translation>
    </message>
    <message>
        <source>Update Lidarscope.</source>
        <translation>Lidarscope aktualisieren.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be there, with keys and values between { and }.</source>
        <translation>„%1“ muss vorhanden sein, mit Schlüsseln und Werten zwischen { und }.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a number, text, true or false.</source>
        <translation>„%1“ muss eine Zahl, ein Text, true oder false sein.</translation>
    </message>
    <message>
        <source>A profile has no &quot;%1&quot;.</source>
        <translation>Ein Profil kennt kein „%1“.</translation>
    </message>
    <message>
        <source>&quot;kind&quot; must name the kind of device.</source>
        <translation>„kind“ muss die Geräteart nennen.</translation>
    </message>
    <message>
        <source>A profile takes at most %1 MiB.</source>
        <translation>Ein Profil darf höchstens %1 MiB groß sein.</translation>
    </message>
    <message>
        <source>%1 cannot be used as a profile.</source>
        <translation>%1 ist nicht als Profil verwendbar.</translation>
    </message>
    <message>
        <source>The device has reported no settings, so no profile was written.</source>
        <translation>Das Gerät hat keine Einstellungen gemeldet, daher wurde kein Profil geschrieben.</translation>
    </message>
    <message>
        <source>Saved the settings to %1.</source>
        <translation>Einstellungen in %1 gespeichert.</translation>
    </message>
    <message>
        <source>Left out as secret, unreported or not writable: %1.</source>
        <translation>Ausgelassen, da geheim, nicht gemeldet oder nicht schreibbar: %1.</translation>
    </message>
    <message>
        <source>Put the kind of device before a port, as in rplidar:%1 or auto:%1, or name the protocol of a pipe with --protocol.</source>
        <translation>Vor einen Port die Geräteart setzen, etwa rplidar:%1 oder auto:%1, oder das Protokoll einer Pipe mit --protocol angeben.</translation>
    </message>
    <message>
        <source>These bytes belong to no packet of this protocol.</source>
        <translation>Diese Bytes gehören zu keinem Paket dieses Protokolls.</translation>
    </message>
    <message>
        <source>The packet is cut short: some of its bytes never arrived.</source>
        <translation>Das Paket ist abgeschnitten: Einige seiner Bytes kamen nie an.</translation>
    </message>
    <message>
        <source>The checksum does not match: the packet was damaged on its way.</source>
        <translation>Die Prüfsumme stimmt nicht: Das Paket wurde unterwegs beschädigt.</translation>
    </message>
    <message>
        <source>The length does not fit this type of packet or what it holds.</source>
        <translation>Die Länge passt nicht zu diesem Pakettyp oder seinem Inhalt.</translation>
    </message>
    <message>
        <source>The packet declares a size past the limit that Lidarscope accepts.</source>
        <translation>Das Paket nennt eine Größe über der Grenze, die Lidarscope annimmt.</translation>
    </message>
    <message>
        <source>The packet arrived whole, but its contents break the rules of the protocol.</source>
        <translation>Das Paket kam vollständig an, aber sein Inhalt verletzt die Regeln des Protokolls.</translation>
    </message>
    <message>
        <source>The compressed data does not inflate to its declared size.</source>
        <translation>Die komprimierten Daten ergeben entpackt nicht die genannte Größe.</translation>
    </message>
    <message>
        <source>Bytes were lost or damaged here. These samples have no checksum and do not agree with their neighbours, so they are left out.</source>
        <translation>Hier gingen Bytes verloren oder wurden beschädigt. Diese Messpunkte haben keine Prüfsumme und passen nicht zu ihren Nachbarn, daher werden sie ausgelassen.</translation>
    </message>
    <message>
        <source>Some fragments of this message never arrived, so it is left out.</source>
        <translation>Einige Fragmente dieser Nachricht kamen nie an, daher wird sie ausgelassen.</translation>
    </message>
    <message>
        <source>This answers no request that is waiting: it is late, or meant for another program.</source>
        <translation>Dies beantwortet keine offene Anfrage: Es kam zu spät oder gilt einem anderen Programm.</translation>
    </message>
    <message>
        <source>The stream fills the serial line, so measurements come late or not at all.</source>
        <translation>Der Datenstrom lastet die serielle Leitung aus, daher kommen Messdaten spät oder gar nicht.</translation>
    </message>
    <message>
        <source>%1 baud is too low a rate for it.</source>
        <translation>%1 Baud sind dafür zu wenig.</translation>
    </message>
    <message>
        <source>/s</source>
        <translation>/s</translation>
    </message>
    <message>
        <source>Found %1 at %2 baud.</source>
        <translation>%1 bei %2 Baud gefunden.</translation>
    </message>
    <message>
        <source>Sends random bytes in place of its protocol.</source>
        <translation>Sendet Zufallsbytes statt seines Protokolls.</translation>
    </message>
    <message>
        <source>Answers, but sends no measurements.</source>
        <translation>Antwortet, sendet aber keine Messdaten.</translation>
    </message>
    <message>
        <source>Sends its first measurement 2.2 s late.</source>
        <translation>Sendet die erste Messung 2,2 s zu spät.</translation>
    </message>
    <message>
        <source>Has no port at the path that it gives.</source>
        <translation>Hat unter dem genannten Pfad keinen Port.</translation>
    </message>
    <message>
        <source>Has a port that only root may open.</source>
        <translation>Hat einen Port, den nur root öffnen darf.</translation>
    </message>
    <message>
        <source>Loses its port in mid-packet after 2 s of data, and is back 3 s later.</source>
        <translation>Verliert nach 2 s Daten mitten im Paket seinen Port und ist 3 s später zurück.</translation>
    </message>
    <message>
        <source>Is set to another baud rate than its usual one.</source>
        <translation>Ist auf eine andere als die übliche Baudrate eingestellt.</translation>
    </message>
    <message>
        <source>Is set to 115200 baud, and loses what that rate cannot carry.</source>
        <translation>Ist auf 115200 Baud eingestellt und verliert, was diese Rate nicht schafft.</translation>
    </message>
    <message>
        <source>No link to the pseudo-terminal could be made in the temporary folder.</source>
        <translation>Im temporären Ordner ließ sich kein Link zum Pseudoterminal anlegen.</translation>
    </message>
    <message numerus="yes">
        <source>Scan %1, %n point(s)</source>
        <translation>
            <numerusform>Scan %1, %n Punkt</numerusform>
            <numerusform>Scan %1, %n Punkte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n number(s), not %2.</source>
        <translation>
            <numerusform>%1 hat %n Zahl statt %2.</numerusform>
            <numerusform>%1 hat %n Zahlen statt %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n value(s), not %2.</source>
        <translation>
            <numerusform>%1 hat %n Wert statt %2.</numerusform>
            <numerusform>%1 hat %n Werte statt %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n beam(s)</source>
        <translation>
            <numerusform>%n Strahl</numerusform>
            <numerusform>%n Strahlen</numerusform>
        </translation>
    </message>
    <message>
        <source>Speed</source>
        <comment>travel</comment>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Adapters of this make cannot be told apart, so if it is now one of these, open that port: %1.</source>
        <translation>Adapter dieses Typs sind nicht unterscheidbar. Ist es jetzt einer dieser Ports, diesen öffnen: %1.</translation>
    </message>
    <message>
        <source>Another adapter now has that name: to use it, disconnect and connect.</source>
        <translation>Ein anderer Adapter trägt jetzt diesen Namen: Um ihn zu nutzen, trennen und neu verbinden.</translation>
    </message>
    <message>
        <source>The port %1 has gone.</source>
        <translation>Der Port %1 ist verschwunden.</translation>
    </message>
    <message>
        <source>The device was unplugged or lost its power.</source>
        <translation>Das Gerät wurde abgezogen oder hat keinen Strom mehr.</translation>
    </message>
    <message>
        <source>Plug it back in, and it is picked up again.</source>
        <translation>Wieder anstecken, dann wird es automatisch erkannt.</translation>
    </message>
    <message>
        <source>Check the device&apos;s power, and the cable or WiFi.</source>
        <translation>Stromversorgung des Geräts und Kabel oder WLAN prüfen.</translation>
    </message>
    <message>
        <source>Check the cable or WiFi, and that the device is powered.</source>
        <translation>Kabel oder WLAN prüfen, und ob das Gerät Strom hat.</translation>
    </message>
    <message>
        <source>Unless a router leads there, join the device&apos;s WiFi, or give the interface that it is plugged into the address %1 with the netmask 255.255.255.0.</source>
        <translation>Falls kein Router dorthin führt, dem WLAN des Geräts beitreten oder der Schnittstelle, an der es hängt, die Adresse %1 mit der Netzmaske 255.255.255.0 geben.</translation>
    </message>
    <message>
        <source>It sends its data to another program that has asked since, or has stopped sending.</source>
        <translation>Es sendet seine Daten an ein anderes Programm, das inzwischen angefragt hat, oder sendet nicht mehr.</translation>
    </message>
    <message>
        <source>Close other programs that use it, then stop and start it here.</source>
        <translation>Andere Programme schließen, die es nutzen, dann hier stoppen und starten.</translation>
    </message>
    <message>
        <source>Its replies are small, but its data comes in jumbo frames, which this link may drop.</source>
        <translation>Seine Antworten sind klein, aber seine Daten kommen in Jumbo-Frames, die diese Verbindung vielleicht verwirft.</translation>
    </message>
    <message>
        <source>Raise the MTU of this computer&apos;s interface, and of any switch, to 9000.</source>
        <translation>Die MTU der Schnittstelle dieses Computers und aller Switches auf 9000 erhöhen.</translation>
    </message>
    <message>
        <source>Raise the MTU of this computer&apos;s interface, and of any switch, to 9000, or lower the unit&apos;s MTU to 1500.</source>
        <translation>Die MTU der Schnittstelle dieses Computers und aller Switches auf 9000 erhöhen oder die MTU des Geräts auf 1500 senken.</translation>
    </message>
    <message>
        <source>Is scanning before any request, and goes on for a moment after a stop.</source>
        <translation>Scannt schon vor jeder Anfrage und nach einem Stopp noch kurz weiter.</translation>
    </message>
    <message>
        <source>Is deaf for 2 s after a reset, and prints no text.</source>
        <translation>Ist nach einem Reset 2 s taub und gibt keinen Text aus.</translation>
    </message>
    <message>
        <source>Is silent for 5 s whenever its motor starts.</source>
        <translation>Verstummt bei jedem Motorstart für 5 s.</translation>
    </message>
    <message>
        <source>Misses the first scan request after its motor starts.</source>
        <translation>Überhört die erste Scananfrage nach dem Motorstart.</translation>
    </message>
    <message>
        <source>Scans in standard mode, and loses 1 to 4 bytes now and then.</source>
        <translation>Scannt im Standardmodus und verliert ab und zu 1 bis 4 Bytes.</translation>
    </message>
    <message>
        <source>Scans in standard mode, and loses 20 nodes at the start of every other turn.</source>
        <translation>Scannt im Standardmodus und verliert zu Beginn jeder zweiten Umdrehung 20 Messpunkte.</translation>
    </message>
    <message>
        <source>Scans in standard mode, and leaves the flag out of one turn in 130.</source>
        <translation>Scannt im Standardmodus und lässt bei einer von 130 Umdrehungen das Flag weg.</translation>
    </message>
    <message>
        <source>Is an A1 whose motor follows the DTR line alone.</source>
        <translation>Ist ein A1, dessen Motor nur der DTR-Leitung folgt.</translation>
    </message>
    <message>
        <source>Is an A2 whose motor stands until it gets a PWM command.</source>
        <translation>Ist ein A2, dessen Motor bis zu einem PWM-Befehl stillsteht.</translation>
    </message>
    <message>
        <source>Sees a post 1 m away at 0°, one 0.5 m away at 90°, and a round wall at 3 m.</source>
        <translation>Sieht einen Pfosten in 1 m bei 0°, einen in 0,5 m bei 90° und eine runde Wand in 3 m.</translation>
    </message>
    <message>
        <source>Scans in express mode, whose start bit marks no revolution.</source>
        <translation>Scannt im Express-Modus, dessen Startbit keine Umdrehung markiert.</translation>
    </message>
    <message>
        <source>Has no list of scan modes.</source>
        <translation>Hat keine Liste von Scanmodi.</translation>
    </message>
    <message>
        <source>Has neither express mode nor sample times.</source>
        <translation>Hat weder Express-Modus noch Messzeiten.</translation>
    </message>
    <message>
        <source>Reports an error and does not scan until it is reset.</source>
        <translation>Meldet einen Fehler und scannt erst nach einem Reset.</translation>
    </message>
    <message>
        <source>Enters a protection stop after its first second of scanning.</source>
        <translation>Geht nach der ersten Sekunde Scannen in den Schutzstopp.</translation>
    </message>
    <message numerus="yes">
        <source>%n sample(s) from %1°</source>
        <translation>
            <numerusform>%n Messpunkt ab %1°</numerusform>
            <numerusform>%n Messpunkte ab %1°</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) in %1</source>
        <translation>
            <numerusform>%n Punkt in %1</numerusform>
            <numerusform>%n Punkte in %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n line(s), not %2.</source>
        <translation>
            <numerusform>%1 hat %n Zeile statt %2.</numerusform>
            <numerusform>%1 hat %n Zeilen statt %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, intensity %2</source>
        <translation>%1, Intensität %2</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1° left</source>
        <translation>%1° links</translation>
    </message>
    <message>
        <source>%1° right</source>
        <translation>%1° rechts</translation>
    </message>
    <message>
        <source>%1 has more than %2 scans.</source>
        <translation>%1 hat mehr als %2 Scans.</translation>
    </message>
    <message>
        <source>Give a part of the log.</source>
        <translation>Einen Teil des Logs angeben.</translation>
    </message>
    <message>
        <source>%1 is longer than %2 characters.</source>
        <translation>%1 ist länger als %2 Zeichen.</translation>
    </message>
    <message>
        <source>%1: %2 is too large for a pose.</source>
        <translation>%1: %2 ist zu groß für eine Pose.</translation>
    </message>
    <message>
        <source>It is longer than %1 lines.</source>
        <translation>Er ist länger als %1 Zeilen.</translation>
    </message>
    <message>
        <source>A point has more than %1 values.</source>
        <translation>Ein Punkt hat mehr als %1 Werte.</translation>
    </message>
    <message>
        <source>%1 takes more than %2 MiB to unpack, the limit for compressed PCD.</source>
        <translation>%1 braucht zum Entpacken mehr als %2 MiB, die Grenze für komprimiertes PCD.</translation>
    </message>
    <message>
        <source>%1: %2 Hz (at least %3 Hz).</source>
        <translation>%1: %2 Hz (mindestens %3 Hz).</translation>
    </message>
    <message>
        <source>%1: %2 Hz, which is less than %3 Hz.</source>
        <translation>%1: %2 Hz, also weniger als %3 Hz.</translation>
    </message>
    <message>
        <source>They paused for %1 s, which is more than %2 s.</source>
        <translation>Sie setzten %1 s aus, also länger als %2 s.</translation>
    </message>
    <message>
        <source>%1 % of the beams returned (at least %2 %).</source>
        <translation>%1 % der Strahlen lieferten ein Echo (mindestens %2 %).</translation>
    </message>
    <message>
        <source>The widest is %1° (at most %2°), from %3° to %4° counter-clockwise from the front.</source>
        <translation>Der breiteste misst %1° (höchstens %2°), von %3° bis %4°, von vorn gegen den Uhrzeigersinn.</translation>
    </message>
    <message>
        <source>%1 has no table of samples.</source>
        <translation>%1 hat keine Messpunkttabelle.</translation>
    </message>
    <message>
        <source>%1 has no serial port.</source>
        <translation>%1 hat keinen seriellen Port.</translation>
    </message>
    <message>
        <source>%1 does not announce itself on this kind of link.</source>
        <translation>%1 meldet sich auf dieser Verbindungsart nicht selbst.</translation>
    </message>
    <message>
        <source>Recording</source>
        <comment>what a job is doing</comment>
        <translation>Aufnahme läuft</translation>
    </message>
    <message>
        <source>A text editor has saved the file, which destroys binary data.</source>
        <translation>Ein Texteditor hat die Datei gespeichert, was Binärdaten zerstört.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; with the time</source>
        <translation>„%1“ mit Zeit</translation>
    </message>
    <message>
        <source>&quot;%1&quot; with no time</source>
        <translation>„%1“ ohne Zeit</translation>
    </message>
    <message>
        <source>%1 takes no more data.</source>
        <translation>%1 nimmt keine Daten mehr an.</translation>
    </message>
    <message>
        <source>The interface on the device&apos;s subnet, %1, has no link.</source>
        <translation>Die Schnittstelle im Subnetz des Geräts, %1, hat keinen Link.</translation>
    </message>
    <message>
        <source>This computer has no address on the device&apos;s subnet, nor on any other.</source>
        <translation>Dieser Computer hat weder im Subnetz des Geräts noch in einem anderen eine Adresse.</translation>
    </message>
    <message>
        <source>This computer has no address on the device&apos;s subnet, only %1.</source>
        <translation>Dieser Computer hat keine Adresse im Subnetz des Geräts, nur %1.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no port</comment>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Streams the images that you choose, which appear under Cameras.</source>
        <translation>Überträgt die gewählten Bilder. Sie erscheinen unter „Kameras“.</translation>
    </message>
    <message>
        <source>Ends all image streams. The lidar goes on.</source>
        <translation>Beendet alle Bildströme. Das LiDAR läuft weiter.</translation>
    </message>
    <message>
        <source>Lists the calibration that the unit has reported.</source>
        <translation>Zeigt die Kalibrierung, die das Gerät gemeldet hat.</translation>
    </message>
    <message>
        <source>The picture is empty or cannot be encoded, so no file was written.</source>
        <translation>Das Bild ist leer oder lässt sich nicht kodieren, daher wurde keine Datei geschrieben.</translation>
    </message>
    <message>
        <source>Applied before that: %1.</source>
        <translation>Davor angewendet: %1.</translation>
    </message>
    <message>
        <source>This cuts the link</source>
        <translation>Dies trennt die Verbindung</translation>
    </message>
    <message>
        <source>Apply anyway</source>
        <translation>Trotzdem anwenden</translation>
    </message>
    <message>
        <source>macOS also says this when Lidarscope may not use the local network.</source>
        <translation>macOS meldet das auch, wenn Lidarscope das lokale Netzwerk nicht nutzen darf.</translation>
    </message>
    <message>
        <source>Allow it in System Settings &gt; Privacy &amp; Security &gt; Local Network. If it is allowed: %1</source>
        <translation>Den Zugriff unter Systemeinstellungen &gt; Datenschutz &amp; Sicherheit &gt; Lokales Netzwerk erlauben. Falls er erlaubt ist: %1</translation>
    </message>
    <message>
        <source>%1 is no recording or capture, and the check needs one of those or a device.</source>
        <translation>%1 ist weder Aufzeichnung noch Mitschnitt. Die Prüfung braucht eines davon oder ein Gerät.</translation>
    </message>
    <message>
        <source>%1 holds too little to judge the device by.</source>
        <translation>%1 enthält zu wenig, um das Gerät zu bewerten.</translation>
    </message>
    <message>
        <source>Record at least %1 s of measurements.</source>
        <translation>Zeichnen Sie mindestens %1 s Messungen auf.</translation>
    </message>
    <message>
        <source>This file does not tell whether the device stayed connected.</source>
        <translation>Diese Datei sagt nicht, ob das Gerät verbunden blieb.</translation>
    </message>
    <message>
        <source>A recording does not hold all of a device&apos;s settings.</source>
        <translation>Eine Aufzeichnung enthält nicht alle Einstellungen eines Geräts.</translation>
    </message>
    <message>
        <source>Watch a device for so many seconds, not %1, or judge only so much of a recording.</source>
        <translation>Ein Gerät so viele Sekunden statt %1 beobachten, oder nur so viel einer Aufzeichnung bewerten.</translation>
    </message>
    <message>
        <source>Watch a device for some seconds, or read its recording, and pass or fail it.</source>
        <translation>Ein Gerät einige Sekunden beobachten oder seine Aufzeichnung lesen, und es bewerten.</translation>
    </message>
    <message>
        <source>A log of scans has no packets to decode.</source>
        <translation>Ein Scan-Log hat keine Pakete zum Dekodieren.</translation>
    </message>
    <message>
        <source>Watch a device for so many seconds, or read only so much of a recording.</source>
        <translation>Ein Gerät so viele Sekunden beobachten, oder nur so viel einer Aufzeichnung lesen.</translation>
    </message>
    <message>
        <source>Print states, findings, changed settings and actions as lines of JSON.</source>
        <translation>Zustände, Befunde, geänderte Einstellungen und Aktionen als JSON-Zeilen ausgeben.</translation>
    </message>
    <message>
        <source>Measurements left out, as the disk was too slow: %1.</source>
        <translation>Ausgelassene Messungen, da der Datenträger zu langsam war: %1.</translation>
    </message>
    <message>
        <source>--verbose prints a log on standard error.</source>
        <translation>--verbose gibt ein Protokoll auf der Standardfehlerausgabe aus.</translation>
    </message>
    <message>
        <source>Packets left out, as the output was not read in time: %1.</source>
        <translation>Ausgelassene Pakete, da die Ausgabe nicht rechtzeitig gelesen wurde: %1.</translation>
    </message>
    <message>
        <source>Print a log on standard error.</source>
        <translation>Ein Protokoll auf der Standardfehlerausgabe ausgeben.</translation>
    </message>
    <message>
        <source>Packets missing from the recording: %1.</source>
        <translation>In der Aufzeichnung fehlende Pakete: %1.</translation>
    </message>
    <message>
        <source>The disk was too slow. The device is not to blame.</source>
        <translation>Der Datenträger war zu langsam. Am Gerät liegt es nicht.</translation>
    </message>
    <message>
        <source>Record to a faster disk.</source>
        <translation>Zeichnen Sie auf einen schnelleren Datenträger auf.</translation>
    </message>
    <message>
        <source>%1 is being recorded to.</source>
        <translation>In %1 wird gerade aufgezeichnet.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Einen anderen Namen wählen.</translation>
    </message>
    <message>
        <source>There are no packets to save.</source>
        <translation>Es gibt keine Pakete zum Speichern.</translation>
    </message>
    <message>
        <source>Lines left out here, as nothing read them: %1.</source>
        <translation>Hier ausgelassene Zeilen, da nichts sie gelesen hat: %1.</translation>
    </message>
    <message>
        <source>Packets and measurements missing from this tab: %1.</source>
        <translation>In diesem Tab fehlende Pakete und Messungen: %1.</translation>
    </message>
    <message>
        <source>This computer did not keep up. The device is not to blame.</source>
        <translation>Dieser Computer kam nicht nach. Am Gerät liegt es nicht.</translation>
    </message>
    <message>
        <source>Close programs that keep the processor busy.</source>
        <translation>Schließen Sie Programme, die den Prozessor auslasten.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Erledigt.</translation>
    </message>
    <message>
        <source>Packets</source>
        <translation>Pakete</translation>
    </message>
    <message>
        <source>Data rate</source>
        <translation>Datenrate</translation>
    </message>
    <message>
        <source>kB/s</source>
        <translation>kB/s</translation>
    </message>
    <message>
        <source>Listening at %1 baud</source>
        <translation>Mithören bei %1 Baud</translation>
    </message>
    <message>
        <source>Asking for %1 at %2 baud</source>
        <translation>Anfrage nach %1 bei %2 Baud</translation>
    </message>
    <message>
        <source>The port %1 opened, but none of these kinds of device answered: %2.</source>
        <translation>Der Port %1 ließ sich öffnen, aber keine dieser Gerätearten antwortete: %2.</translation>
    </message>
    <message>
        <source>Bytes do arrive, but they are another protocol, or are sent at another baud rate.</source>
        <translation>Es kommen Bytes an, aber in einem anderen Protokoll oder mit einer anderen Baudrate.</translation>
    </message>
    <message>
        <source>Check that this is the right port.</source>
        <translation>Prüfen, ob es der richtige Port ist.</translation>
    </message>
    <message>
        <source>Nothing arrives at all.</source>
        <translation>Es kommt gar nichts an.</translation>
    </message>
    <message>
        <source>Check that this is the right port, and that the device is connected and powered.</source>
        <translation>Prüfen, ob es der richtige Port ist und das Gerät angeschlossen ist und Strom hat.</translation>
    </message>
    <message>
        <source>When they are needed</source>
        <translation>Wenn sie gebraucht werden</translation>
    </message>
    <message>
        <source>%1 is compressed, and is damaged or cut short.</source>
        <translation>%1 ist komprimiert und beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>Copy it again, or unpack what there is with zcat.</source>
        <translation>Kopieren Sie die Datei erneut, oder entpacken Sie das Vorhandene mit zcat.</translation>
    </message>
    <message>
        <source>Its length does not fit its counts of ranges and remissions.</source>
        <translation>Ihre Länge passt nicht zur Anzahl der Entfernungen und Remissionen.</translation>
    </message>
    <message>
        <source>%1 has no FLASER or ROBOTLASER1 lines.</source>
        <translation>%1 hat keine FLASER- oder ROBOTLASER1-Zeilen.</translation>
    </message>
    <message>
        <source>It is not a CARMEN log, or logs its laser in another form.</source>
        <translation>Es ist kein CARMEN-Log oder protokolliert den Laser in anderer Form.</translation>
    </message>
    <message>
        <source>Position x</source>
        <translation>Position x</translation>
    </message>
    <message>
        <source>Position y</source>
        <translation>Position y</translation>
    </message>
    <message>
        <source>Position z</source>
        <translation>Position z</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Kurs</translation>
    </message>
</context>
<context>
    <name>lidarscope::ThemeMenu</name>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Design</translation>
    </message>
</context>
<context>
    <name>lidarscope::TypeCounts</name>
    <message>
        <source>Packets by type</source>
        <translation>Pakete nach Typ</translation>
    </message>
    <message>
        <source>Rates are those of the two seconds before the latest packet. Double-click a type to filter by it.</source>
        <translation>Die Raten gelten für die zwei Sekunden vor dem neuesten Paket. Ein Doppelklick auf einen Typ filtert danach.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Per s</source>
        <translation>Pro s</translation>
    </message>
    <message>
        <source>kB/s</source>
        <translation>kB/s</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Defekt</translation>
    </message>
</context>
<context>
    <name>lidarscope::WebSocketLink</name>
    <message>
        <source>A message from %1 is larger than the %2 KiB that Lidarscope accepts.</source>
        <translation>Eine Nachricht von %1 ist größer als die %2 KiB, die Lidarscope annimmt.</translation>
    </message>
    <message>
        <source>%1 closed the WebSocket, or did not accept one.</source>
        <translation>%1 hat den WebSocket geschlossen oder keinen angenommen.</translation>
    </message>
</context>
<context>
    <name>lidarscope::WifiDialog</name>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Retry the other way</source>
        <translation>Anders versuchen</translation>
    </message>
    <message>
        <source>Connect again</source>
        <translation>Neu verbinden</translation>
    </message>
    <message>
        <source>Open this device</source>
        <translation>Dieses Gerät öffnen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Set up WiFi over Bluetooth</source>
        <translation>WLAN über Bluetooth einrichten</translation>
    </message>
    <message>
        <source>1  Scanner</source>
        <translation>1  Scanner</translation>
    </message>
    <message>
        <source>2  Network</source>
        <translation>2  Netzwerk</translation>
    </message>
    <message>
        <source>3  Open</source>
        <translation>3  Öffnen</translation>
    </message>
    <message>
        <source>Show Bluetooth &amp;traffic</source>
        <translation>Bluetooth-&amp;Verkehr zeigen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Open the scanner on the network that it is on now</source>
        <translation>Den Scanner in seinem jetzigen Netzwerk öffnen</translation>
    </message>
    <message>
        <source>Stopped waiting. The scanner may still act on what was sent.</source>
        <translation>Das Warten wurde beendet. Der Scanner führt das Gesendete vielleicht noch aus.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Beitreten</translation>
    </message>
    <message>
        <source>Searching over Bluetooth…</source>
        <translation>Suche über Bluetooth…</translation>
    </message>
    <message>
        <source>Connecting to %1…</source>
        <translation>Verbinden mit %1…</translation>
    </message>
    <message>
        <source>The scanner is looking for networks…</source>
        <translation>Der Scanner sucht nach Netzwerken…</translation>
    </message>
    <message>
        <source>Switching to &quot;%1&quot;…</source>
        <translation>Wechsel zu „%1“…</translation>
    </message>
    <message>
        <source>The scanner will leave &quot;%1&quot;, and forget its password.</source>
        <translation>Der Scanner verlässt „%1“ und löscht das Passwort.</translation>
    </message>
    <message>
        <source>The scanner will forget &quot;%1&quot; and its password.</source>
        <translation>Der Scanner entfernt „%1“ samt Passwort.</translation>
    </message>
    <message>
        <source>Forget the network</source>
        <translation>Netzwerk entfernen</translation>
    </message>
    <message>
        <source>Forget it</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Forgetting &quot;%1&quot;…</source>
        <translation>„%1“ wird entfernt…</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Joining &quot;%1&quot;… A refusal can take half a minute to show.</source>
        <translation>Beitritt zu „%1“… Eine Ablehnung zeigt sich oft erst nach einer halben Minute.</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima::FeimaConnection</name>
    <message>
        <source>Feima scanner</source>
        <translation>Feima-Scanner</translation>
    </message>
    <message>
        <source>Reading the scanner&apos;s state</source>
        <translation>Der Status des Scanners wird gelesen</translation>
    </message>
    <message>
        <source>The scanner&apos;s path cannot be shown, as its pose stream did not open.</source>
        <translation>Der Weg des Scanners lässt sich nicht zeigen, da sein Posenstrom sich nicht öffnen ließ.</translation>
    </message>
    <message>
        <source>The scanner answers, but no point stream opens on port %1 or %2.</source>
        <translation>Der Scanner antwortet, aber auf Port %1 oder %2 öffnet sich kein Punktstrom.</translation>
    </message>
    <message>
        <source>It may open them only during a job, or a firewall is in the way.</source>
        <translation>Vielleicht öffnet er sie nur während eines Jobs, oder eine Firewall ist im Weg.</translation>
    </message>
    <message>
        <source>Start a job, or check the ports in the address.</source>
        <translation>Einen Job starten oder die Ports in der Adresse prüfen.</translation>
    </message>
    <message>
        <source>The job is still running on the scanner.</source>
        <translation>Der Job läuft auf dem Scanner weiter.</translation>
    </message>
    <message>
        <source>The scanner may still be saving the job. Do not power it off yet.</source>
        <translation>Der Scanner speichert den Job vielleicht noch. Noch nicht ausschalten.</translation>
    </message>
    <message>
        <source>Points still arrive, but the scanner answers no calls.</source>
        <translation>Es kommen noch Punkte an, aber der Scanner beantwortet keine Aufrufe.</translation>
    </message>
    <message>
        <source>If this lasts, end the job with the scanner&apos;s own button.</source>
        <translation>Hält das an, den Job mit der Taste am Scanner beenden.</translation>
    </message>
    <message>
        <source>The WebSocket is not open, so calls go over HTTP and changes show a little later.</source>
        <translation>Der WebSocket ist nicht offen, daher laufen Aufrufe über HTTP und Änderungen erscheinen etwas später.</translation>
    </message>
    <message>
        <source>No job is running, so there are no points.</source>
        <translation>Es läuft kein Job, daher gibt es keine Punkte.</translation>
    </message>
    <message>
        <source>Start a job.</source>
        <translation>Einen Job starten.</translation>
    </message>
    <message>
        <source>The stream is open, but no points arrive.</source>
        <translation>Der Datenstrom ist offen, aber es kommen keine Punkte an.</translation>
    </message>
    <message>
        <source>The scanner is not mapping in real time, or its LiDAR has a fault.</source>
        <translation>Der Scanner kartiert nicht in Echtzeit, oder sein LiDAR hat einen Fehler.</translation>
    </message>
    <message>
        <source>Check that a job is running, and look at the status words.</source>
        <translation>Prüfen, ob ein Job läuft, und die Statuswörter ansehen.</translation>
    </message>
    <message>
        <source>This scanner does not have %1.</source>
        <translation>Dieser Scanner kennt %1 nicht.</translation>
    </message>
    <message>
        <source>A job is running, or is still being saved.</source>
        <translation>Ein Job läuft oder wird noch gespeichert.</translation>
    </message>
    <message>
        <source>Its model or firmware lacks that method.</source>
        <translation>Seinem Modell oder seiner Firmware fehlt diese Methode.</translation>
    </message>
    <message>
        <source>%1 could not be sent.</source>
        <translation>%1 konnte nicht gesendet werden.</translation>
    </message>
    <message>
        <source>The reply to %1 could not be read.</source>
        <translation>Die Antwort auf %1 war nicht lesbar.</translation>
    </message>
    <message>
        <source>The scanner did not answer %1.</source>
        <translation>Der Scanner hat auf %1 nicht geantwortet.</translation>
    </message>
    <message>
        <source>It may or may not have done it. It was not sent again.</source>
        <translation>Ob er es ausgeführt hat, ist unklar. Es wurde nicht erneut gesendet.</translation>
    </message>
    <message>
        <source>The scanner refused %1.</source>
        <translation>Der Scanner hat %1 abgelehnt.</translation>
    </message>
    <message>
        <source>It says: &quot;%1&quot;.</source>
        <translation>Er meldet: „%1“.</translation>
    </message>
    <message>
        <source>Look at the status words, the battery and the free storage.</source>
        <translation>Statuswörter, Akku und freien Speicher prüfen.</translation>
    </message>
    <message>
        <source>The scanner does not know the time zone &quot;%1&quot;.</source>
        <translation>Der Scanner kennt die Zeitzone „%1“ nicht.</translation>
    </message>
    <message>
        <source>Give it by its city, as in Asia/Shanghai.</source>
        <translation>Sie über ihre Stadt angeben, etwa Asia/Shanghai.</translation>
    </message>
    <message>
        <source>%1 needs a value for %2.</source>
        <translation>%1 braucht einen Wert für %2.</translation>
    </message>
    <message>
        <source>Writing the settings: %1</source>
        <translation>Einstellungen werden geschrieben: %1</translation>
    </message>
    <message>
        <source>The scanner acknowledged the change, but reads back otherwise: %1.</source>
        <translation>Der Scanner hat die Änderung quittiert, liest aber anderes zurück: %1.</translation>
    </message>
    <message>
        <source>Check the value, and try again while no job is running.</source>
        <translation>Den Wert prüfen und erneut versuchen, wenn kein Job läuft.</translation>
    </message>
    <message>
        <source>The scanner acknowledged %1, which could not be read back.</source>
        <translation>Der Scanner hat %1 quittiert, zurücklesen ließ es sich nicht.</translation>
    </message>
    <message>
        <source>The request was sent once. No answer came, as when the scanner has obeyed it at once.</source>
        <translation>Die Anfrage wurde einmal gesendet. Es kam keine Antwort, wie wenn der Scanner sie sofort ausführt.</translation>
    </message>
    <message>
        <source>The job has started. The scanner warms up first.</source>
        <translation>Der Job wurde gestartet. Der Scanner wärmt sich zuerst auf.</translation>
    </message>
    <message>
        <source>The job has ended. Do not power off until the scanner has saved it.</source>
        <translation>Der Job ist beendet. Nicht ausschalten, bis der Scanner ihn gespeichert hat.</translation>
    </message>
    <message>
        <source>The scanner acknowledged the request, but does not list its control points.</source>
        <translation>Der Scanner hat die Anfrage quittiert, listet seine Passpunkte aber nicht auf.</translation>
    </message>
    <message>
        <source>The control point is renamed.</source>
        <translation>Der Passpunkt wurde umbenannt.</translation>
    </message>
    <message>
        <source>The control point is removed.</source>
        <translation>Der Passpunkt wurde entfernt.</translation>
    </message>
    <message>
        <source>The control point is recorded.</source>
        <translation>Der Passpunkt wurde erfasst.</translation>
    </message>
    <message>
        <source>The scanner acknowledged the request, but its list of control points does not show it yet.</source>
        <translation>Der Scanner hat die Anfrage quittiert, seine Passpunktliste zeigt es aber noch nicht.</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima::FeimaDecoder</name>
    <message>
        <source>Stream</source>
        <translation>Datenstrom</translation>
    </message>
    <message>
        <source>Version 2</source>
        <translation>Version 2</translation>
    </message>
    <message>
        <source>Version 1, aligned</source>
        <translation>Version 1, ausgerichtet</translation>
    </message>
    <message>
        <source>Version 1, packed</source>
        <translation>Version 1, gepackt</translation>
    </message>
    <message>
        <source>A reply came late or twice, and was ignored.</source>
        <translation>Eine Antwort kam verspätet oder doppelt und wurde ignoriert.</translation>
    </message>
    <message>
        <source>The scanner is busy, or the WiFi is weak.</source>
        <translation>Der Scanner ist ausgelastet, oder das WLAN ist schwach.</translation>
    </message>
    <message>
        <source>A reply with an unknown id (%1) was ignored.</source>
        <translation>Eine Antwort mit unbekannter ID (%1) wurde ignoriert.</translation>
    </message>
    <message>
        <source>No request was sent with that id.</source>
        <translation>Mit dieser ID wurde keine Anfrage gesendet.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Clock ahead by</source>
        <translation>Uhr geht vor um</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>A message from the scanner is too large or too deeply nested, and was ignored.</source>
        <translation>Eine Nachricht des Scanners ist zu groß oder zu tief verschachtelt und wurde ignoriert.</translation>
    </message>
    <message>
        <source>A message from the scanner is not the JSON that it should be, and was ignored.</source>
        <translation>Eine Nachricht des Scanners ist nicht das erwartete JSON und wurde ignoriert.</translation>
    </message>
    <message>
        <source>The inspector shows it.</source>
        <translation>Der Inspektor zeigt sie.</translation>
    </message>
    <message>
        <source>A record of the stream was left out.</source>
        <translation>Ein Datensatz des Datenstroms wurde ausgelassen.</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima::FeimaEmulator</name>
    <message>
        <source>Refuses the WebSocket, and answers only over HTTP.</source>
        <translation>Lehnt den WebSocket ab und antwortet nur über HTTP.</translation>
    </message>
    <message>
        <source>Refuses connections to the stream ports.</source>
        <translation>Lehnt Verbindungen zu den Datenstrom-Ports ab.</translation>
    </message>
    <message>
        <source>Sends broken JSON, and replies that nobody asked for.</source>
        <translation>Sendet defektes JSON und ungefragte Antworten.</translation>
    </message>
    <message>
        <source>Answers every change of a setting with a failure.</source>
        <translation>Beantwortet jede Änderung einer Einstellung mit einem Fehler.</translation>
    </message>
    <message>
        <source>Acknowledges changes of settings, and does not apply them.</source>
        <translation>Quittiert Änderungen von Einstellungen, wendet sie aber nicht an.</translation>
    </message>
    <message>
        <source>Reports a battery that is nearly empty.</source>
        <translation>Meldet einen fast leeren Akku.</translation>
    </message>
    <message>
        <source>Reports that its LiDAR is disconnected.</source>
        <translation>Meldet, dass sein LiDAR getrennt ist.</translation>
    </message>
    <message>
        <source>Fails each new job at the end of its warm-up.</source>
        <translation>Lässt jeden neuen Job am Ende des Aufwärmens scheitern.</translation>
    </message>
    <message>
        <source>A Feima scanner has no serial port.</source>
        <translation>Ein Feima-Scanner hat keinen seriellen Port.</translation>
    </message>
    <message>
        <source>Let the emulator listen on a TCP port.</source>
        <translation>Den Emulator auf einem TCP-Port lauschen lassen.</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima_wifi::BleLink</name>
    <message>
        <source>The command is longer than the %1 bytes that this Bluetooth link carries.</source>
        <translation>Der Befehl ist länger als die %1 Bytes, die diese Bluetooth-Verbindung überträgt.</translation>
    </message>
    <message>
        <source>Use a network with a shorter name and password, or another Bluetooth adapter.</source>
        <translation>Ein Netzwerk mit kürzerem Namen und Passwort oder einen anderen Bluetooth-Adapter verwenden.</translation>
    </message>
    <message>
        <source>%1 does not have the Bluetooth characteristic %2.</source>
        <translation>%1 hat die Bluetooth-Characteristic %2 nicht.</translation>
    </message>
    <message>
        <source>Its firmware differs from the vendor&apos;s description.</source>
        <translation>Seine Firmware weicht von der Beschreibung des Herstellers ab.</translation>
    </message>
    <message>
        <source>%1 does not offer WiFi set-up over Bluetooth.</source>
        <translation>%1 bietet keine WLAN-Einrichtung über Bluetooth.</translation>
    </message>
    <message>
        <source>It is not a scanner, or is a model that makes its own hotspot.</source>
        <translation>Es ist kein Scanner, oder es ist ein Modell mit eigenem Hotspot.</translation>
    </message>
    <message>
        <source>Check the serial number on the scanner&apos;s label.</source>
        <translation>Die Seriennummer auf dem Typenschild des Scanners prüfen.</translation>
    </message>
    <message>
        <source>%1 refused a write to %2.</source>
        <translation>%1 hat das Schreiben auf %2 abgelehnt.</translation>
    </message>
    <message>
        <source>%1 refused a read of %2.</source>
        <translation>%1 hat das Lesen von %2 abgelehnt.</translation>
    </message>
    <message>
        <source>It may want to be paired first, or the link may be too small for the command.</source>
        <translation>Vielleicht muss er erst gekoppelt werden, oder der Befehl ist zu lang für die Verbindung.</translation>
    </message>
    <message>
        <source>Pair it in the system&apos;s Bluetooth settings, then try again.</source>
        <translation>In den Bluetooth-Einstellungen des Systems koppeln und erneut versuchen.</translation>
    </message>
    <message>
        <source>The Bluetooth link to %1 was lost.</source>
        <translation>Die Bluetooth-Verbindung zu %1 ist abgebrochen.</translation>
    </message>
    <message>
        <source>The scanner went out of range or restarted, or Bluetooth was switched off.</source>
        <translation>Der Scanner ist außer Reichweite oder neu gestartet, oder Bluetooth wurde ausgeschaltet.</translation>
    </message>
    <message>
        <source>Connect again and look at its status: it may have carried out the last command.</source>
        <translation>Neu verbinden und den Status ansehen: Vielleicht hat er den letzten Befehl ausgeführt.</translation>
    </message>
    <message>
        <source>%1 did not accept a Bluetooth connection.</source>
        <translation>%1 hat keine Bluetooth-Verbindung angenommen.</translation>
    </message>
    <message>
        <source>Set &quot;ControllerMode = le&quot; in /etc/bluetooth/main.conf, and run &quot;systemctl restart bluetooth&quot;. Headsets and other classic devices then stop working.</source>
        <translation>In /etc/bluetooth/main.conf „ControllerMode = le“ setzen und „systemctl restart bluetooth“ ausführen. Headsets und andere klassische Geräte funktionieren dann nicht mehr.</translation>
    </message>
    <message>
        <source>It advertises classic Bluetooth too, and Linux prefers that to Bluetooth LE.</source>
        <translation>Er kündigt auch klassisches Bluetooth an, und Linux zieht das Bluetooth LE vor.</translation>
    </message>
    <message>
        <source>If that is set already: %1</source>
        <translation>Falls das schon eingestellt ist: %1</translation>
    </message>
    <message>
        <source>Or Linux tries classic Bluetooth in place of Bluetooth LE.</source>
        <translation>Oder Linux versucht klassisches Bluetooth statt Bluetooth LE.</translation>
    </message>
    <message>
        <source>If it still fails: %1</source>
        <translation>Falls es weiter fehlschlägt: %1</translation>
    </message>
</context>
<context>
    <name>lidarscope::feima_wifi::BleSearch</name>
    <message>
        <source>Bluetooth is switched off.</source>
        <translation>Bluetooth ist ausgeschaltet.</translation>
    </message>
    <message>
        <source>Switch it on in the system&apos;s settings, and leave flight mode.</source>
        <translation>In den Systemeinstellungen einschalten und den Flugmodus beenden.</translation>
    </message>
    <message>
        <source>This system, or this build of Lidarscope, does not support Bluetooth LE.</source>
        <translation>Dieses System oder dieser Build von Lidarscope unterstützt kein Bluetooth LE.</translation>
    </message>
    <message>
        <source>The Bluetooth search failed: %1</source>
        <translation>Die Bluetooth-Suche ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>The Bluetooth adapter stopped during the search.</source>
        <translation>Der Bluetooth-Adapter ist während der Suche ausgefallen.</translation>
    </message>
    <message>
        <source>It was switched off or unplugged.</source>
        <translation>Er wurde ausgeschaltet oder abgezogen.</translation>
    </message>
    <message>
        <source>No Bluetooth adapter can be reached.</source>
        <translation>Kein Bluetooth-Adapter ist erreichbar.</translation>
    </message>
    <message>
        <source>There is none, or the system&apos;s Bluetooth service is not running.</source>
        <translation>Es gibt keinen, oder der Bluetooth-Dienst des Systems läuft nicht.</translation>
    </message>
    <message>
        <source>Plug in an adapter, and start the service with &quot;systemctl start bluetooth&quot;.</source>
        <translation>Einen Adapter anstecken und den Dienst mit „systemctl start bluetooth“ starten.</translation>
    </message>
</context>
<context>
    <name>lidarscope::gmapping::GmappingConnection</name>
    <message>
        <source>GMapping server</source>
        <translation>GMapping-Server</translation>
    </message>
    <message>
        <source>The robot server does answer, so the network is sound.</source>
        <translation>Der Roboterserver antwortet, das Netzwerk ist also in Ordnung.</translation>
    </message>
    <message>
        <source>Check the laser server&apos;s port, that it runs, and that its laser is powered.</source>
        <translation>Den Port des Laserservers prüfen, und ob er läuft und sein Laser Strom hat.</translation>
    </message>
    <message>
        <source>The robot server on port %1 sends nothing.</source>
        <translation>Der Roboterserver auf Port %1 sendet nichts.</translation>
    </message>
    <message>
        <source>It is not running on that port, or its host cannot be reached.</source>
        <translation>Er läuft nicht auf diesem Port, oder sein Host ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>Check the port and the network, or leave the robot port out to see the laser alone.</source>
        <translation>Port und Netzwerk prüfen, oder den Roboter-Port weglassen, um nur den Laser zu sehen.</translation>
    </message>
    <message>
        <source>Driving cannot be armed.</source>
        <translation>Das Fahren lässt sich nicht freigeben.</translation>
    </message>
    <message>
        <source>No odometry arrives, so there is no robot to send to.</source>
        <translation>Es kommt keine Odometrie an, also gibt es keinen Roboter als Empfänger.</translation>
    </message>
    <message>
        <source>Connect to a synchronising server, or give the robot server&apos;s port.</source>
        <translation>Mit einem synchronisierenden Server verbinden oder den Port des Roboterservers angeben.</translation>
    </message>
    <message>
        <source>Driving was disarmed.</source>
        <translation>Die Fahrfreigabe wurde aufgehoben.</translation>
    </message>
    <message>
        <source>A server went silent, so a stop may not have reached the robot.</source>
        <translation>Ein Server ist verstummt, daher hat ein Stopp den Roboter vielleicht nicht erreicht.</translation>
    </message>
    <message>
        <source>Make sure that the robot stands still before you arm it again.</source>
        <translation>Vor der nächsten Freigabe sicherstellen, dass der Roboter stillsteht.</translation>
    </message>
    <message>
        <source>Messages arrive, but none is a scan or odometry.</source>
        <translation>Es kommen Nachrichten an, aber weder Scans noch Odometrie.</translation>
    </message>
    <message>
        <source>This is another kind of server, or its messages have a layout of their own.</source>
        <translation>Dies ist eine andere Art Server, oder seine Nachrichten haben einen eigenen Aufbau.</translation>
    </message>
    <message>
        <source>Check the port, and look at the messages in the packet inspector.</source>
        <translation>Den Port prüfen und die Nachrichten im Paketinspektor ansehen.</translation>
    </message>
    <message>
        <source>Odometry arrives, but no scans.</source>
        <translation>Odometrie kommt an, aber keine Scans.</translation>
    </message>
    <message>
        <source>The address names the robot server&apos;s port first.</source>
        <translation>Die Adresse nennt den Port des Roboterservers zuerst.</translation>
    </message>
    <message>
        <source>Write it as gmapping://HOST:LASER_PORT?robot=ROBOT_PORT.</source>
        <translation>Schreibweise: gmapping://HOST:LASER_PORT?robot=ROBOT_PORT.</translation>
    </message>
    <message>
        <source>Scans arrive, but no odometry, so there is no map.</source>
        <translation>Scans kommen an, aber keine Odometrie, daher gibt es keine Karte.</translation>
    </message>
    <message>
        <source>A laser server sends no poses.</source>
        <translation>Ein Laserserver sendet keine Posen.</translation>
    </message>
    <message>
        <source>Give the robot server&apos;s port too, or connect to a synchronising server.</source>
        <translation>Auch den Port des Roboterservers angeben oder mit einem synchronisierenden Server verbinden.</translation>
    </message>
</context>
<context>
    <name>lidarscope::gmapping::GmappingDecoder</name>
    <message>
        <source>Message layout</source>
        <translation>Nachrichtenaufbau</translation>
    </message>
    <message>
        <source>Laser identifier</source>
        <translation>Laser-Kennung</translation>
    </message>
    <message>
        <source>Beams</source>
        <translation>Strahlen</translation>
    </message>
    <message>
        <source>%1, taken as %2° apart</source>
        <translation>%1, angenommener Abstand %2°</translation>
    </message>
    <message>
        <source>Beams that return</source>
        <translation>Strahlen mit Echo</translation>
    </message>
    <message>
        <source>Odometry identifier</source>
        <translation>Odometrie-Kennung</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>Turn rate</source>
        <translation>Drehrate</translation>
    </message>
    <message>
        <source>°/s</source>
        <translation>°/s</translation>
    </message>
    <message>
        <source>The left wheel has stalled.</source>
        <translation>Das linke Rad ist blockiert.</translation>
    </message>
    <message>
        <source>The right wheel has stalled.</source>
        <translation>Das rechte Rad ist blockiert.</translation>
    </message>
    <message>
        <source>Both wheels have stalled.</source>
        <translation>Beide Räder sind blockiert.</translation>
    </message>
    <message>
        <source>The robot is against an obstacle, or something blocks a wheel.</source>
        <translation>Der Roboter steht an einem Hindernis, oder etwas blockiert ein Rad.</translation>
    </message>
    <message>
        <source>Stop, then back away or free the wheel.</source>
        <translation>Anhalten, dann rückwärts fahren oder das Rad befreien.</translation>
    </message>
    <message>
        <source>Scans</source>
        <translation>Scans</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Odometry</source>
        <translation>Odometrie</translation>
    </message>
    <message>
        <source>Lost packets</source>
        <translation>Verlorene Pakete</translation>
    </message>
</context>
<context>
    <name>lidarscope::gmapping::GmappingEmulator</name>
    <message>
        <source>Loses the messages of every tenth cycle.</source>
        <translation>Verliert die Nachrichten jedes zehnten Zyklus.</translation>
    </message>
    <message>
        <source>Sends the messages of every tenth cycle twice.</source>
        <translation>Sendet die Nachrichten jedes zehnten Zyklus doppelt.</translation>
    </message>
    <message>
        <source>Sends the messages of every tenth cycle after the next.</source>
        <translation>Sendet die Nachrichten jedes zehnten Zyklus erst nach dem nächsten.</translation>
    </message>
    <message>
        <source>Reports that the left wheel has stalled.</source>
        <translation>Meldet, dass das linke Rad blockiert ist.</translation>
    </message>
    <message>
        <source>Serves the laser and the robot on two ports.</source>
        <translation>Stellt Laser und Roboter auf zwei Ports bereit.</translation>
    </message>
    <message>
        <source>Puts the time in each header.</source>
        <translation>Schreibt die Zeit in jeden Header.</translation>
    </message>
    <message>
        <source>Puts a spare element after each array.</source>
        <translation>Hängt an jedes Array ein Zusatzelement an.</translation>
    </message>
    <message>
        <source>Starts each datagram with a text prefix.</source>
        <translation>Beginnt jedes Datagramm mit einem Textpräfix.</translation>
    </message>
    <message>
        <source>Also sends a made-up sonar message.</source>
        <translation>Sendet zusätzlich eine erfundene Sonar-Nachricht.</translation>
    </message>
    <message>
        <source>Scans a second.</source>
        <translation>Scans pro Sekunde.</translation>
    </message>
    <message>
        <source>Milliseconds after which a silent client is dropped.</source>
        <translation>Millisekunden, nach denen ein stummer Client entfernt wird.</translation>
    </message>
    <message>
        <source>GMapping servers speak UDP only.</source>
        <translation>GMapping-Server sprechen nur UDP.</translation>
    </message>
    <message>
        <source>GMapping servers have no serial port.</source>
        <translation>GMapping-Server haben keinen seriellen Port.</translation>
    </message>
    <message>
        <source>Listen on a UDP port.</source>
        <translation>Auf einem UDP-Port lauschen.</translation>
    </message>
</context>
<context>
    <name>lidarscope::multisense::MultisenseConnection</name>
    <message>
        <source>Asking for the version</source>
        <translation>Die Version wird abgefragt</translation>
    </message>
    <message>
        <source>Ports %1 and %2 were tried.</source>
        <translation>Die Ports %1 und %2 wurden versucht.</translation>
    </message>
    <message>
        <source>Only the dialect %1 was tried: leave it out to try all.</source>
        <translation>Nur der Dialekt %1 wurde versucht: weglassen, um alle zu versuchen.</translation>
    </message>
    <message>
        <source>The device refused &quot;%1&quot;: %2.</source>
        <translation>Das Gerät hat „%1“ abgelehnt: %2.</translation>
    </message>
    <message>
        <source>The device did not answer &quot;%1&quot; in %2 attempts.</source>
        <translation>Das Gerät hat auf „%1“ in %2 Versuchen nicht geantwortet.</translation>
    </message>
    <message>
        <source>Its firmware lacks this message, or the link is down.</source>
        <translation>Seiner Firmware fehlt diese Nachricht, oder die Verbindung ist unterbrochen.</translation>
    </message>
    <message>
        <source>Reading the settings</source>
        <translation>Die Einstellungen werden gelesen</translation>
    </message>
    <message>
        <source>It may still be streaming or turning.</source>
        <translation>Es sendet oder dreht sich vielleicht noch.</translation>
    </message>
    <message>
        <source>The device has restarted.</source>
        <translation>Das Gerät wurde neu gestartet.</translation>
    </message>
    <message>
        <source>Its power was interrupted, or is too weak.</source>
        <translation>Seine Stromversorgung war unterbrochen oder ist zu schwach.</translation>
    </message>
    <message>
        <source>Check its supply and cable.</source>
        <translation>Netzteil und Kabel prüfen.</translation>
    </message>
    <message>
        <source>Some messages arrive damaged or with fragments missing, and are left out.</source>
        <translation>Einige Nachrichten kommen beschädigt oder mit fehlenden Fragmenten an und werden ausgelassen.</translation>
    </message>
    <message>
        <source>The link is slower than a gigabit, or this computer does not keep up.</source>
        <translation>Die Verbindung ist langsamer als ein Gigabit, oder dieser Computer kommt nicht nach.</translation>
    </message>
    <message>
        <source>Use a direct gigabit cable, or lower the frame rate or resolution.</source>
        <translation>Ein direktes Gigabit-Kabel verwenden oder Bildrate oder Auflösung senken.</translation>
    </message>
    <message>
        <source>Check the supply&apos;s voltage and current limit, then power-cycle the unit.</source>
        <translation>Spannung und Strombegrenzung des Netzteils prüfen, dann das Gerät aus- und einschalten.</translation>
    </message>
    <message>
        <source>The lidar was started, but the unit reports its laser as not working.</source>
        <translation>Das LiDAR wurde gestartet, aber das Gerät meldet, dass sein Laser nicht arbeitet.</translation>
    </message>
    <message>
        <source>The cameras were started, but the unit reports them as not working.</source>
        <translation>Die Kameras wurden gestartet, aber das Gerät meldet, dass sie nicht arbeiten.</translation>
    </message>
    <message>
        <source>The spindle does not turn as it was told to.</source>
        <translation>Die Spindel dreht sich nicht wie vorgegeben.</translation>
    </message>
    <message>
        <source>It is blocked, or its motor has too little power.</source>
        <translation>Sie ist blockiert, oder ihr Motor bekommt zu wenig Strom.</translation>
    </message>
    <message>
        <source>Check that the lidar can turn freely, and check the supply.</source>
        <translation>Prüfen, ob sich das LiDAR frei drehen kann, und das Netzteil prüfen.</translation>
    </message>
    <message>
        <source>The unit answers, but no whole scan arrives.</source>
        <translation>Das Gerät antwortet, aber kein vollständiger Scan kommt an.</translation>
    </message>
    <message>
        <source>The unit answers, but no whole image arrives.</source>
        <translation>Das Gerät antwortet, aber kein vollständiges Bild kommt an.</translation>
    </message>
    <message>
        <source>A test packet of %1 bytes did not arrive, so the MTU was not changed.</source>
        <translation>Ein Testpaket von %1 Bytes kam nicht an, daher wurde die MTU nicht geändert.</translation>
    </message>
    <message>
        <source>This computer&apos;s interface, or a switch, has a lower MTU.</source>
        <translation>Die Schnittstelle dieses Computers oder ein Switch hat eine kleinere MTU.</translation>
    </message>
    <message>
        <source>Raise that first, or choose a lower one here.</source>
        <translation>Zuerst diese erhöhen oder hier eine kleinere wählen.</translation>
    </message>
    <message>
        <source>The device acknowledged %1 = %2, but reads back %3.</source>
        <translation>Das Gerät hat %1 = %2 quittiert, liest aber %3 zurück.</translation>
    </message>
    <message>
        <source>It does not take that value together with its other settings.</source>
        <translation>Es nimmt diesen Wert zusammen mit seinen anderen Einstellungen nicht an.</translation>
    </message>
    <message>
        <source>The device acknowledged, but cannot report %1.</source>
        <translation>Das Gerät hat quittiert, kann %1 aber nicht melden.</translation>
    </message>
</context>
<context>
    <name>lidarscope::multisense::MultisenseDecoder</name>
    <message>
        <source>Dialect</source>
        <translation>Dialekt</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Firmware date</source>
        <translation>Firmware-Datum</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Build date</source>
        <translation>Baudatum</translation>
    </message>
    <message>
        <source>Imager</source>
        <translation>Bildsensor</translation>
    </message>
    <message>
        <source>Lens</source>
        <translation>Objektiv</translation>
    </message>
    <message>
        <source>Laser</source>
        <translation>Laser</translation>
    </message>
    <message>
        <source>Motor</source>
        <translation>Motor</translation>
    </message>
    <message>
        <source>°C</source>
        <translation>°C</translation>
    </message>
    <message>
        <source>Uptime</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>FPGA temperature</source>
        <translation>FPGA-Temperatur</translation>
    </message>
    <message>
        <source>Imager temperature</source>
        <translation>Sensortemperatur</translation>
    </message>
    <message>
        <source>Right imager temperature</source>
        <translation>Sensortemperatur rechts</translation>
    </message>
    <message>
        <source>Power supply temperature</source>
        <translation>Netzteiltemperatur</translation>
    </message>
    <message>
        <source>Input voltage</source>
        <translation>Eingangsspannung</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>Input current</source>
        <translation>Eingangsstrom</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>FPGA power</source>
        <translation>FPGA-Leistung</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Logic power</source>
        <translation>Logik-Leistung</translation>
    </message>
    <message>
        <source>Imager power</source>
        <translation>Sensor-Leistung</translation>
    </message>
    <message>
        <source>Frame number</source>
        <translation>Bildnummer</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>µs</source>
        <translation>µs</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>Disparity</source>
        <translation>Disparität</translation>
    </message>
    <message>
        <source>Disparity is shown without depths or points.</source>
        <translation>Die Disparität wird ohne Tiefen und Punkte gezeigt.</translation>
    </message>
    <message>
        <source>The unit has given no usable camera calibration.</source>
        <translation>Das Gerät hat keine brauchbare Kamerakalibrierung geliefert.</translation>
    </message>
    <message>
        <source>The unit reports a fault.</source>
        <translation>Das Gerät meldet einen Fehler.</translation>
    </message>
    <message>
        <source>Check the supply&apos;s voltage and current limit, then power-cycle the unit.</source>
        <translation>Spannung und Strombegrenzung des Netzteils prüfen, dann das Gerät aus- und einschalten.</translation>
    </message>
    <message>
        <source>The sweep is drawn with nominal geometry, and may be centimetres off.</source>
        <translation>Der Schwenk wird mit Nenngeometrie gezeichnet und kann um Zentimeter abweichen.</translation>
    </message>
    <message>
        <source>The unit has given no usable lidar calibration.</source>
        <translation>Das Gerät hat keine brauchbare LiDAR-Kalibrierung geliefert.</translation>
    </message>
    <message>
        <source>Scans</source>
        <translation>Scans</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Spindle</source>
        <translation>Spindel</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>rpm</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Incomplete messages</source>
        <translation>Unvollständige Nachrichten</translation>
    </message>
</context>
<context>
    <name>lidarscope::multisense::MultisenseEmulator</name>
    <message>
        <source>Loses one datagram of every seventh measurement.</source>
        <translation>Verliert ein Datagramm jeder siebten Messung.</translation>
    </message>
    <message>
        <source>Sends the fragments of each measurement in random order.</source>
        <translation>Sendet die Fragmente jeder Messung in zufälliger Reihenfolge.</translation>
    </message>
    <message>
        <source>Sends some datagrams of each measurement twice.</source>
        <translation>Sendet einige Datagramme jeder Messung doppelt.</translation>
    </message>
    <message>
        <source>Stands behind a link that drops frames of more than 1500 bytes.</source>
        <translation>Hängt an einer Verbindung, die Frames über 1500 Bytes verwirft.</translation>
    </message>
    <message>
        <source>Does not answer the query for its lights.</source>
        <translation>Beantwortet die Abfrage seiner Leuchten nicht.</translation>
    </message>
    <message>
        <source>Has a laser that does not work.</source>
        <translation>Hat einen Laser, der nicht arbeitet.</translation>
    </message>
    <message>
        <source>Has a spindle that does not turn.</source>
        <translation>Hat eine Spindel, die sich nicht dreht.</translation>
    </message>
    <message>
        <source>Answers every command with a failure.</source>
        <translation>Beantwortet jeden Befehl mit einem Fehler.</translation>
    </message>
    <message>
        <source>Acknowledges commands, and does not obey them.</source>
        <translation>Quittiert Befehle, führt sie aber nicht aus.</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialekt</translation>
    </message>
    <message>
        <source>Find it</source>
        <translation>Automatisch</translation>
    </message>
</context>
<context>
    <name>lidarscope::recording::RecordingFile</name>
    <message>
        <source>The recording has stopped, and what was written is kept.</source>
        <translation>Die Aufzeichnung wurde gestoppt, das bisher Geschriebene bleibt erhalten.</translation>
    </message>
    <message>
        <source>Make room, or record to another disk.</source>
        <translation>Platz schaffen oder auf einen anderen Datenträger aufzeichnen.</translation>
    </message>
</context>
<context>
    <name>lidarscope::recording::RecordingPlayer</name>
    <message>
        <source>The timeline covers only the start of the file, because opening it was cancelled.</source>
        <translation>Die Zeitleiste umfasst nur den Anfang der Datei, weil das Öffnen abgebrochen wurde.</translation>
    </message>
    <message>
        <source>It grows as you play on.</source>
        <translation>Sie wächst beim Abspielen.</translation>
    </message>
</context>
<context>
    <name>lidarscope::rplidar::RplidarConnection</name>
    <message>
        <source>Start scan</source>
        <translation>Scan starten</translation>
    </message>
    <message>
        <source>Checks health, starts the motor and scans.</source>
        <translation>Prüft den Zustand, startet den Motor und scannt.</translation>
    </message>
    <message>
        <source>Stop scan</source>
        <translation>Scan stoppen</translation>
    </message>
    <message>
        <source>Stops the scan and the motor.</source>
        <translation>Stoppt den Scan und den Motor.</translation>
    </message>
    <message>
        <source>Force scan</source>
        <translation>Scan erzwingen</translation>
    </message>
    <message>
        <source>Scans in standard mode without waiting for the motor to turn steadily.</source>
        <translation>Scannt im Standardmodus, ohne zu warten, bis der Motor gleichmäßig läuft.</translation>
    </message>
    <message>
        <source>Check health</source>
        <translation>Zustand prüfen</translation>
    </message>
    <message>
        <source>Asks the device for its health. A running scan pauses.</source>
        <translation>Fragt den Zustand des Geräts ab. Ein laufender Scan pausiert.</translation>
    </message>
    <message>
        <source>Read sample times</source>
        <translation>Messzeiten lesen</translation>
    </message>
    <message>
        <source>Asks how long a sample takes. A running scan pauses.</source>
        <translation>Fragt ab, wie lange ein Messpunkt dauert. Ein laufender Scan pausiert.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Restarts the device, which also ends a protection stop.</source>
        <translation>Startet das Gerät neu, was auch einen Schutzstopp beendet.</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Scan</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>The scan modes of this device, with samples a second and range.</source>
        <translation>Die Scanmodi dieses Geräts, mit Messrate und Reichweite.</translation>
    </message>
    <message>
        <source>Motor</source>
        <translation>Motor</translation>
    </message>
    <message>
        <source>PWM duty</source>
        <translation>PWM-Tastgrad</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>rpm</translation>
    </message>
    <message>
        <source>The device does not report this back: the measured rotation shows its effect.</source>
        <translation>Das Gerät meldet dies nicht zurück: Die gemessene Drehzahl zeigt die Wirkung.</translation>
    </message>
    <message>
        <source>Reading the device&apos;s scan modes</source>
        <translation>Die Scanmodi des Geräts werden gelesen</translation>
    </message>
    <message>
        <source>DTR line</source>
        <translation>DTR-Leitung</translation>
    </message>
    <message>
        <source>PWM command</source>
        <translation>PWM-Befehl</translation>
    </message>
    <message>
        <source>Speed command</source>
        <translation>Drehzahlbefehl</translation>
    </message>
    <message>
        <source>Motor control</source>
        <translation>Motorsteuerung</translation>
    </message>
    <message>
        <source>Trying %1 baud</source>
        <translation>Versuch mit %1 Baud</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>The device was in protection stop, error code %1, so it was reset once.</source>
        <translation>Das Gerät war im Schutzstopp, Fehlercode %1, und wurde daher einmal zurückgesetzt.</translation>
    </message>
    <message>
        <source>Choose a scan mode with fewer samples a second, or set the device and its adapter board to the model&apos;s usual rate.</source>
        <translation>Einen Scanmodus mit geringerer Messrate wählen oder Gerät und Adapterplatine auf die übliche Baudrate des Modells stellen.</translation>
    </message>
    <message>
        <source>The motor is spinning up</source>
        <translation>Der Motor läuft an</translation>
    </message>
    <message>
        <source>The device accepted the scan request, but sent no samples in %1 s.</source>
        <translation>Das Gerät hat die Scananfrage angenommen, aber in %1 s keine Messpunkte gesendet.</translation>
    </message>
    <message>
        <source>Its head is not turning steadily.</source>
        <translation>Sein Kopf dreht sich nicht gleichmäßig.</translation>
    </message>
    <message>
        <source>Check that nothing blocks it, the belt, and the motor&apos;s power.</source>
        <translation>Prüfen, ob ihn etwas blockiert, und den Riemen und die Stromversorgung des Motors kontrollieren.</translation>
    </message>
    <message>
        <source>The device was told to stop, but still sends.</source>
        <translation>Das Gerät sendet trotz des Stoppbefehls weiter.</translation>
    </message>
    <message>
        <source>The device is restarting</source>
        <translation>Das Gerät startet neu</translation>
    </message>
    <message>
        <source>The device has restarted.</source>
        <translation>Das Gerät wurde neu gestartet.</translation>
    </message>
    <message>
        <source>Health: %1, error code %2.</source>
        <translation>Zustand: %1, Fehlercode %2.</translation>
    </message>
    <message>
        <source>The device did not report its sample times.</source>
        <translation>Das Gerät hat seine Messzeiten nicht gemeldet.</translation>
    </message>
    <message>
        <source>Firmware before 1.17 cannot.</source>
        <translation>Firmware vor 1.17 kann das nicht.</translation>
    </message>
    <message>
        <source>A sample takes %1 µs in standard mode and %2 µs in express mode.</source>
        <translation>Ein Messpunkt dauert %1 µs im Standardmodus und %2 µs im Express-Modus.</translation>
    </message>
    <message>
        <source>It takes effect with the next scan.</source>
        <translation>Wirkt ab dem nächsten Scan.</translation>
    </message>
    <message>
        <source>Sent. The measured rotation shows its effect.</source>
        <translation>Gesendet. Die gemessene Drehzahl zeigt die Wirkung.</translation>
    </message>
    <message>
        <source>The device is scanning in the new mode.</source>
        <translation>Das Gerät scannt im neuen Modus.</translation>
    </message>
    <message>
        <source>An RPLIDAR A1 is held still only while its port is open, so it may turn again now. Stay connected to keep it still, or unplug it.</source>
        <translation>Ein RPLIDAR A1 steht nur still, solange sein Port offen ist, und dreht sich jetzt vielleicht wieder. Damit es stillsteht, verbunden bleiben oder es abziehen.</translation>
    </message>
</context>
<context>
    <name>lidarscope::rplidar::RplidarDecoder</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Hardware revision</source>
        <translation>Hardware-Revision</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Stream type</source>
        <translation>Datenstromtyp</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensität</translation>
    </message>
    <message>
        <source>Measured, 0 to 255</source>
        <translation>Gemessen, 0 bis 255</translation>
    </message>
    <message>
        <source>Not in this stream type</source>
        <translation>Nicht in diesem Datenstromtyp</translation>
    </message>
    <message>
        <source>The device reports a warning, code %1.</source>
        <translation>Das Gerät meldet eine Warnung, Code %1.</translation>
    </message>
    <message>
        <source>It can still scan, but may stop.</source>
        <translation>Es kann noch scannen, stoppt aber vielleicht.</translation>
    </message>
    <message>
        <source>Check its power supply, and that the head turns freely.</source>
        <translation>Die Stromversorgung prüfen, und ob sich der Kopf frei dreht.</translation>
    </message>
    <message>
        <source>The device has stopped to protect itself, error code %1.</source>
        <translation>Das Gerät ist im Schutzstopp, Fehlercode %1.</translation>
    </message>
    <message>
        <source>Reset it, or switch its power off and on.</source>
        <translation>Zurücksetzen oder aus- und einschalten.</translation>
    </message>
    <message>
        <source>Samples a turn</source>
        <translation>Messpunkte/Umdr.</translation>
    </message>
    <message>
        <source>Valid returns</source>
        <translation>Gültige Echos</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>rpm</source>
        <translation>rpm</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Messpunkte</translation>
    </message>
    <message>
        <source>/s</source>
        <translation>/s</translation>
    </message>
</context>
<context>
    <name>lidarscope::rplidar::RplidarEmulator</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
</context>
<context>
    <name>lidarscope::slambox::SlamboxConnection</name>
    <message>
        <source>Reading the settings</source>
        <translation>Die Einstellungen werden gelesen</translation>
    </message>
    <message>
        <source>Trying %1 baud</source>
        <translation>Versuch mit %1 Baud</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Ping</source>
        <translation>Ping</translation>
    </message>
    <message>
        <source>Checks that the device answers.</source>
        <translation>Prüft, ob das Gerät antwortet.</translation>
    </message>
    <message>
        <source>Save PCD on the device</source>
        <translation>PCD im Gerät speichern</translation>
    </message>
    <message>
        <source>Writes the device&apos;s map to a PCD file in its own storage.</source>
        <translation>Schreibt die Karte des Geräts als PCD-Datei in seinen eigenen Speicher.</translation>
    </message>
    <message>
        <source>Save the file</source>
        <translation>Datei speichern</translation>
    </message>
    <message>
        <source>Clear the buffer</source>
        <translation>Puffer leeren</translation>
    </message>
    <message>
        <source>This clears the device&apos;s point buffer without saving it.</source>
        <translation>Dies leert den Punktpuffer des Geräts, ohne ihn zu speichern.</translation>
    </message>
    <message>
        <source>Restart odometry</source>
        <translation>Odometrie neu starten</translation>
    </message>
    <message>
        <source>Restarts the SLAM from the origin. Newer firmware does not have this.</source>
        <translation>Startet das SLAM im Ursprung neu. Neuere Firmware hat das nicht.</translation>
    </message>
    <message>
        <source>This discards the device&apos;s present map and pose.</source>
        <translation>Dies verwirft die aktuelle Karte und Pose des Geräts.</translation>
    </message>
    <message>
        <source>Console command</source>
        <translation>Konsolenbefehl</translation>
    </message>
    <message>
        <source>Sends one line to the serial console, such as VERSION or CONFIG, and shows the answer.</source>
        <translation>Sendet eine Zeile an die serielle Konsole, etwa VERSION oder CONFIG, und zeigt die Antwort.</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Writing the %1 settings</source>
        <translation>Einstellungen für „%1“ werden geschrieben</translation>
    </message>
    <message>
        <source>The device does not report its %1 settings, so they were not changed.</source>
        <translation>Das Gerät meldet seine Einstellungen für „%1“ nicht, daher wurden sie nicht geändert.</translation>
    </message>
    <message>
        <source>The %1 settings could not be read back.</source>
        <translation>Die Einstellungen für „%1“ ließen sich nicht zurücklesen.</translation>
    </message>
    <message>
        <source>The device has stopped answering.</source>
        <translation>Das Gerät antwortet nicht mehr.</translation>
    </message>
    <message>
        <source>The device has stored the change, but still answers as before. It may apply it when it restarts, and is then followed.</source>
        <translation>Das Gerät hat die Änderung gespeichert, antwortet aber noch wie zuvor. Vielleicht wendet es sie beim Neustart an, dann folgt Lidarscope ihm.</translation>
    </message>
    <message>
        <source>The device did not acknowledge the %1 settings in %2 attempts, and has not changed them.</source>
        <translation>Das Gerät hat die Einstellungen für „%1“ in %2 Versuchen nicht quittiert und sie nicht geändert.</translation>
    </message>
    <message>
        <source>The device acknowledged the %1 settings, but reads back others.</source>
        <translation>Das Gerät hat die Einstellungen für „%1“ quittiert, liest aber andere zurück.</translation>
    </message>
    <message>
        <source>Firmware before 0.2.2 can fail to apply a change.</source>
        <translation>Firmware vor 0.2.2 wendet eine Änderung nicht immer an.</translation>
    </message>
    <message>
        <source>Try again, or update the firmware.</source>
        <translation>Erneut versuchen oder die Firmware aktualisieren.</translation>
    </message>
    <message>
        <source>The link in use was turned off in the device&apos;s settings.</source>
        <translation>Die genutzte Verbindung wurde in den Einstellungen des Geräts abgeschaltet.</translation>
    </message>
    <message>
        <source>Connect over Ethernet, and set serial.enabled there.</source>
        <translation>Über Ethernet verbinden und dort serial.enabled setzen.</translation>
    </message>
    <message>
        <source>Connect to its serial port, and set ethernet.enabled there.</source>
        <translation>Über den seriellen Port verbinden und dort ethernet.enabled setzen.</translation>
    </message>
    <message>
        <source>The device acknowledged, and turned off the link in use, so nothing can be read back.</source>
        <translation>Das Gerät hat quittiert und die genutzte Verbindung abgeschaltet, daher lässt sich nichts zurücklesen.</translation>
    </message>
    <message>
        <source>Following the device to its new setting</source>
        <translation>Verbinden mit der neuen Einstellung</translation>
    </message>
    <message>
        <source>After the change, the device answers neither at its old setting nor at %1.</source>
        <translation>Nach der Änderung antwortet das Gerät weder mit der alten Einstellung noch mit %1.</translation>
    </message>
    <message>
        <source>It may need a restart, or this computer&apos;s adapter or firewall may not pass the new setting.</source>
        <translation>Vielleicht braucht es einen Neustart, oder Adapter oder Firewall dieses Computers lassen die neue Einstellung nicht zu.</translation>
    </message>
    <message>
        <source>Restart it and connect with each of the two. Failing that, reach it over its other link, or ask its serial console at 115200 baud with $CONFIG#.</source>
        <translation>Neu starten und mit beiden Einstellungen verbinden. Gelingt das nicht, die andere Verbindung nutzen oder die serielle Konsole bei 115200 Baud mit $CONFIG# abfragen.</translation>
    </message>
    <message>
        <source>The device now answers at %1.</source>
        <translation>Das Gerät antwortet jetzt mit %1.</translation>
    </message>
    <message>
        <source>%1 baud</source>
        <translation>%1 Baud</translation>
    </message>
    <message>
        <source>The device answers.</source>
        <translation>Das Gerät antwortet.</translation>
    </message>
    <message>
        <source>The odometry has restarted.</source>
        <translation>Die Odometrie wurde neu gestartet.</translation>
    </message>
    <message>
        <source>The device has accepted the request.</source>
        <translation>Das Gerät hat die Anfrage angenommen.</translation>
    </message>
    <message>
        <source>The device did not acknowledge &quot;%1&quot;.</source>
        <translation>Das Gerät hat „%1“ nicht quittiert.</translation>
    </message>
    <message>
        <source>It may or may not have done it.</source>
        <translation>Ob es das ausgeführt hat, ist unklar.</translation>
    </message>
    <message>
        <source>A console command is one line of ASCII, such as VERSION.</source>
        <translation>Ein Konsolenbefehl ist eine Zeile ASCII, etwa VERSION.</translation>
    </message>
    <message>
        <source>The console gave no answer.</source>
        <translation>Die Konsole gab keine Antwort.</translation>
    </message>
    <message>
        <source>Raise serial.baud in the settings, or connect over Ethernet.</source>
        <translation>serial.baud in den Einstellungen erhöhen oder über Ethernet verbinden.</translation>
    </message>
    <message>
        <source>The device answers, but sends no data.</source>
        <translation>Das Gerät antwortet, sendet aber keine Daten.</translation>
    </message>
    <message>
        <source>Its LiDAR is not connected, or is not the type that is set.</source>
        <translation>Sein LiDAR ist nicht angeschlossen oder nicht vom eingestellten Typ.</translation>
    </message>
    <message>
        <source>Check the LiDAR&apos;s cable and power, and the LiDAR type in the settings.</source>
        <translation>Kabel und Stromversorgung des LiDARs sowie den LiDAR-Typ in den Einstellungen prüfen.</translation>
    </message>
    <message>
        <source>Poses arrive, but no points.</source>
        <translation>Posen kommen an, aber keine Punkte.</translation>
    </message>
    <message>
        <source>While Ethernet is on, the device sends its clouds only there.</source>
        <translation>Solange Ethernet an ist, sendet das Gerät seine Punktwolken nur dorthin.</translation>
    </message>
    <message>
        <source>Connect over UDP, or turn Ethernet off in the settings.</source>
        <translation>Über UDP verbinden oder Ethernet in den Einstellungen abschalten.</translation>
    </message>
    <message>
        <source>Clouds are large packets, which a link loses first.</source>
        <translation>Punktwolken sind große Pakete, die eine Verbindung zuerst verliert.</translation>
    </message>
    <message>
        <source>Try a higher baud rate.</source>
        <translation>Eine höhere Baudrate versuchen.</translation>
    </message>
    <message>
        <source>Check that no firewall or VPN drops IP fragments, and that the MTU is 1500 or more all the way.</source>
        <translation>Prüfen, ob keine Firewall und kein VPN IP-Fragmente verwirft und die MTU durchgehend mindestens 1500 beträgt.</translation>
    </message>
</context>
<context>
    <name>lidarscope::slambox::SlamboxDecoder</name>
    <message>
        <source>LiDAR</source>
        <translation>LiDAR</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>Position uncertainty</source>
        <translation>Positionsunsicherheit</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Cloud frame</source>
        <translation>Bezugssystem der Punkte</translation>
    </message>
    <message>
        <source>The points are in the sensor&apos;s frame, but no pose has arrived to place them.</source>
        <translation>Die Punkte liegen im Sensorsystem, aber keine Pose kam an, um sie zu platzieren.</translation>
    </message>
    <message>
        <source>They are drawn as they come.</source>
        <translation>Sie werden gezeichnet, wie sie ankommen.</translation>
    </message>
</context>
<context>
    <name>lidarscope::slambox::SlamboxEmulator</name>
    <message>
        <source>Misses the first change of a setting.</source>
        <translation>Überhört die erste Änderung einer Einstellung.</translation>
    </message>
    <message>
        <source>Answers every change of a setting with a failure.</source>
        <translation>Beantwortet jede Änderung einer Einstellung mit einem Fehler.</translation>
    </message>
    <message>
        <source>Acknowledges changes of settings, and does not apply them.</source>
        <translation>Quittiert Änderungen von Einstellungen, wendet sie aber nicht an.</translation>
    </message>
    <message>
        <source>Stands behind a link that drops IP fragments, and so every cloud.</source>
        <translation>Hängt an einer Verbindung, die IP-Fragmente und damit jede Punktwolke verwirft.</translation>
    </message>
    <message>
        <source>Stores a new baud rate or port, and takes it up only 2 s later.</source>
        <translation>Speichert eine neue Baudrate oder einen neuen Port und übernimmt das erst 2 s später.</translation>
    </message>
    <message>
        <source>Falls silent once its baud rate or port is changed.</source>
        <translation>Verstummt, sobald Baudrate oder Port geändert werden.</translation>
    </message>
</context>
</TS>
