<?xml version="1.0" encoding="UTF-8"?>
<fonts>
  <fontset id="Default">
    <font>
      <name>small</name>
      <family>Inter, Noto Sans, sans-serif</family>
      <size>24</size>
      <weight>450</weight>
      <linespacing>1.2</linespacing>
    </font>
    <font>
      <name>small_strong</name>
      <family>Inter, Noto Sans, sans-serif</family>
      <size>24</size>
      <weight>600</weight>
    </font>
    <font>
      <name>font13</name>
      <family>Inter, Noto Sans, sans-serif</family>
      <size>28</size>
      <weight>450</weight>
      <linespacing>1.3</linespacing>
    </font>
    <font>
      <name>mono</name>
      <family>DejaVu Sans Mono, Noto Sans Mono, monospace</family>
      <size>24</size>
      <linespacing>1.2</linespacing>
    </font>
    <font>
      <name>strong</name>
      <family>Inter, Noto Sans, sans-serif</family>
      <size>30</size>
      <weight>600</weight>
    </font>
    <font>
      <name>heading</name>
      <family>Inter Display, Inter, Noto Sans, sans-serif</family>
      <size>40</size>
      <weight>650</weight>
    </font>
    <font>
      <name>title</name>
      <family>Inter Display, Inter, Noto Sans, sans-serif</family>
      <size>56</size>
      <weight>700</weight>
    </font>
    <font>
      <name>hero</name>
      <family>Inter Display, Inter, Noto Sans, sans-serif</family>
      <size>72</size>
      <weight>700</weight>
    </font>
    <font>
      <name>clock</name>
      <family>Inter Display, Inter, Noto Sans, sans-serif</family>
      <size>180</size>
      <weight>250</weight>
    </font>
  </fontset>
</fonts>
