<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pcapng">
    <comment>Packet capture (pcapng)</comment>
    <magic>
      <match type="big32" offset="0" value="0x0a0d0d0a">
        <match type="big32" offset="8" value="0x1a2b3c4d"/>
        <match type="little32" offset="8" value="0x1a2b3c4d"/>
      </match>
    </magic>
    <glob pattern="*.pcapng"/>
  </mime-type>
  <mime-type type="application/vnd.las">
    <comment>LAS point cloud</comment>
    <magic>
      <match type="string" offset="0" value="LASF"/>
    </magic>
    <glob pattern="*.las"/>
  </mime-type>
  <!-- Photo CD pictures have the same extension, so the content decides. -->
  <mime-type type="model/x-pcd">
    <comment>PCD point cloud</comment>
    <magic>
      <match type="string" offset="0" value="# .PCD"/>
      <match type="string" offset="0:128" value="\nFIELDS "/>
    </magic>
    <glob pattern="*.pcd"/>
  </mime-type>
  <mime-type type="model/x-ply">
    <comment>PLY point cloud or mesh</comment>
    <magic>
      <match type="string" offset="0" value="ply\n"/>
      <match type="string" offset="0" value="ply\r\n"/>
    </magic>
    <glob pattern="*.ply"/>
  </mime-type>
</mime-info>
