<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.cutline.Cutline</id>
  <name>Cutline</name>
  <summary>Caption and keyword pictures</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT OR Apache-2.0</project_license>
  <developer_name>The Cutline authors</developer_name>
  <description>
    <p>
      Cutline is a workstation for IPTC photo metadata, for picture desks and stock captioners. Open a folder,
      caption by keyboard, save, and every other program reads the result.
    </p>
    <ul>
      <li>Edits every property of the IPTC Photo Metadata standard, image regions included</li>
      <li>Stamps templates, expands codes, replaces text and undoes any save</li>
      <li>Keeps XMP, IIM and Exif in step, and leaves the pixels as they were</li>
    </ul>
  </description>
  <url type="homepage">@HOMEPAGE@</url>
  <launchable type="desktop-id">cutline.desktop</launchable>
  <provides>
    <binary>cutline</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="@VERSION@" date="@DATE@"/>
  </releases>
</component>
