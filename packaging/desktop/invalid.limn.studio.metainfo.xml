<?xml version="1.0" encoding="UTF-8"?>
<!-- AppStream demands a domain for the id and the homepage. Limn has none, so they use a reserved one. -->
<component type="desktop-application">
  <id>invalid.limn.studio</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>Limn</name>
  <summary>Steer a patient's attention in VR</summary>
  <description>
    <p>
      Limn lets a rehabilitation therapist change how things are drawn in a headset: fade the room,
      outline the cup, and switch while the patient works. The studio keeps each patient's plan, runs
      the sessions, and exports the results. A simulated patient lets you try it without a headset.
    </p>
    <p>Limn is not a certified medical device.</p>
  </description>
  <launchable type="desktop-id">limn-studio.desktop</launchable>
  <url type="homepage">https://limn.invalid/</url>
  <provides>
    <binary>limn-studio</binary>
    <binary>limn</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
