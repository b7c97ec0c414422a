<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>lidarscope::CloudFooter</name>
    <message numerus="yes">
        <source>%Ln point(s)</source>
        <translation>
            <numerusform>%Ln point</numerusform>
            <numerusform>%Ln points</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>lidarscope::FindingsList</name>
    <message numerus="yes">
        <source>%n more under Device</source>
        <translation>
            <numerusform>%n more under Device</numerusform>
            <numerusform>%n more under Device</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>lidarscope::Inspector</name>
    <message numerus="yes">
        <source>%Ln older one(s) dropped</source>
        <translation>
            <numerusform>%Ln older one dropped</numerusform>
            <numerusform>%Ln older ones dropped</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>lidarscope::ScanView</name>
    <message numerus="yes">
        <source>%Ln return(s) of %1 samples</source>
        <translation>
            <numerusform>%Ln return of %1 samples</numerusform>
            <numerusform>%Ln returns of %1 samples</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>lidarscope::SettingsForm</name>
    <message numerus="yes">
        <source>● %n changed</source>
        <translation>
            <numerusform>● %n changed</numerusform>
            <numerusform>● %n changed</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>lidarscope::Text</name>
    <message numerus="yes">
        <source>List of %n</source>
        <translation>
            <numerusform>List of %n</numerusform>
            <numerusform>List of %n</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n B</source>
        <translation>
            <numerusform>Skipped %n B</numerusform>
            <numerusform>Skipped %n B</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Networks: %n</source>
        <translation>
            <numerusform>Networks: %n</numerusform>
            <numerusform>Networks: %n</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Saved networks: %n</source>
        <translation>
            <numerusform>Saved networks: %n</numerusform>
            <numerusform>Saved networks: %n</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1 point(s) to %2.</source>
        <translation>
            <numerusform>Wrote %1 point to %2.</numerusform>
            <numerusform>Wrote %1 points to %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of them lie so far from the first ones that they lost their millimetres; CSV would keep those.</source>
        <translation>
            <numerusform>%1 of them lie so far from the first ones that they lost their millimetres; CSV would keep those.</numerusform>
            <numerusform>%1 of them lie so far from the first ones that they lost their millimetres; CSV would keep those.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1 pose(s) to %2.</source>
        <translation>
            <numerusform>Wrote %1 pose to %2.</numerusform>
            <numerusform>Wrote %1 poses to %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1 message(s) to %2.</source>
        <translation>
            <numerusform>Wrote %1 message to %2.</numerusform>
            <numerusform>Wrote %1 messages to %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Scan %1, %n point(s)</source>
        <translation>
            <numerusform>Scan %1, %n point</numerusform>
            <numerusform>Scan %1, %n points</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n number(s), not %2.</source>
        <translation>
            <numerusform>%1 has %n number, not %2.</numerusform>
            <numerusform>%1 has %n numbers, not %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n value(s), not %2.</source>
        <translation>
            <numerusform>%1 has %n value, not %2.</numerusform>
            <numerusform>%1 has %n values, not %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n beam(s)</source>
        <translation>
            <numerusform>%n beam</numerusform>
            <numerusform>%n beams</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sample(s) from %1°</source>
        <translation>
            <numerusform>%n sample from %1°</numerusform>
            <numerusform>%n samples from %1°</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) in %1</source>
        <translation>
            <numerusform>%n point in %1</numerusform>
            <numerusform>%n points in %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n line(s), not %2.</source>
        <translation>
            <numerusform>%1 has %n line, not %2.</numerusform>
            <numerusform>%1 has %n lines, not %2.</numerusform>
        </translation>
    </message>
</context>
</TS>
