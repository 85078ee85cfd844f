<?xml version="1.0" encoding="UTF-8"?>
<window>
  <defaultcontrol>120</defaultcontrol>
  <include>DialogFade</include>
  <controls>
    <include content="Panel">
      <param name="width" value="1374"/><param name="height" value="732"/><param name="headingid" value="311"/>
      <control type="edit" id="312">
        <top>80</top><height>88</height><font>strong</font><textcolor>text</textcolor><selectedcolor>accent</selectedcolor>
        <aligny>center</aligny><textoffsetx>28</textoffsetx>
        <texturenofocus border="20" colordiffuse="night">shapes/rounded.svg</texturenofocus>
      </control>
      <control type="togglebutton" id="310">
        <right>0</right><width>202</width><height>60</height><font>small_strong</font><align>center</align><ondown>111</ondown>
        <texturenofocus border="20" colordiffuse="surface">shapes/rounded.svg</texturenofocus>
        <label>$LOCALIZE[31067]</label><altlabel>$LOCALIZE[31068]</altlabel>
      </control>
      <control type="grouplist">
        <top>200</top><include>KeyRow</include>
        <include content="Key"><param name="id" value="100"/><param name="up" value="302"/><param name="down" value="120"/><onup>310</onup></include>
        <include content="Key"><param name="id" value="101"/><param name="up" value="304"/><param name="down" value="121"/><onup>310</onup></include>
        <include content="Key"><param name="id" value="102"/><param name="up" value="32"/><param name="down" value="122"/><onup>310</onup></include>
        <include content="Key"><param name="id" value="103"/><param name="up" value="32"/><param name="down" value="123"/><onup>310</onup></include>
        <include content="Key"><param name="id" value="104"/><param name="up" value="32"/><param name="down" value="124"/><onup>310</onup></include>
        <include content="Key"><param name="id" value="105"/><param name="up" value="309"/><param name="down" value="125"/><onup>310</onup></include>
        <include content="Key"><param name="id" value="106"/><param name="up" value="305"/><param name="down" value="126"/><onup>310</onup></include>
        <include content="Key"><param name="id" value="107"/><param name="up" value="306"/><param name="down" value="127"/><onup>310</onup></include>
        <include content="Key"><param name="id" value="108"/><param name="up" value="8"/><param name="down" value="128"/><onup>310</onup></include>
        <include content="Key"><param name="id" value="109"/><param name="up" value="8"/><param name="down" value="129"/><onup>310</onup></include>
        <include content="Key"><param name="id" value="110"/><param name="up" value="300"/><param name="down" value="130"/><onup>310</onup></include>
        <include content="Key"><param name="id" value="111"/><param name="up" value="300"/><param name="down" value="131"/><onup>310</onup></include>
      </control>
      <control type="grouplist">
        <top>290</top><include>KeyRow</include>
        <include content="Key"><param name="id" value="120"/><param name="up" value="100"/><param name="down" value="140"/></include>
        <include content="Key"><param name="id" value="121"/><param name="up" value="101"/><param name="down" value="141"/></include>
        <include content="Key"><param name="id" value="122"/><param name="up" value="102"/><param name="down" value="142"/></include>
        <include content="Key"><param name="id" value="123"/><param name="up" value="103"/><param name="down" value="143"/></include>
        <include content="Key"><param name="id" value="124"/><param name="up" value="104"/><param name="down" value="144"/></include>
        <include content="Key"><param name="id" value="125"/><param name="up" value="105"/><param name="down" value="145"/></include>
        <include content="Key"><param name="id" value="126"/><param name="up" value="106"/><param name="down" value="146"/></include>
        <include content="Key"><param name="id" value="127"/><param name="up" value="107"/><param name="down" value="147"/></include>
        <include content="Key"><param name="id" value="128"/><param name="up" value="108"/><param name="down" value="148"/></include>
        <include content="Key"><param name="id" value="129"/><param name="up" value="109"/><param name="down" value="149"/></include>
        <include content="Key"><param name="id" value="130"/><param name="up" value="110"/><param name="down" value="150"/></include>
        <include content="Key"><param name="id" value="131"/><param name="up" value="111"/><param name="down" value="151"/></include>
      </control>
      <control type="grouplist">
        <top>380</top><include>KeyRow</include>
        <include content="Key"><param name="id" value="140"/><param name="up" value="120"/><param name="down" value="160"/></include>
        <include content="Key"><param name="id" value="141"/><param name="up" value="121"/><param name="down" value="161"/></include>
        <include content="Key"><param name="id" value="142"/><param name="up" value="122"/><param name="down" value="162"/></include>
        <include content="Key"><param name="id" value="143"/><param name="up" value="123"/><param name="down" value="163"/></include>
        <include content="Key"><param name="id" value="144"/><param name="up" value="124"/><param name="down" value="164"/></include>
        <include content="Key"><param name="id" value="145"/><param name="up" value="125"/><param name="down" value="165"/></include>
        <include content="Key"><param name="id" value="146"/><param name="up" value="126"/><param name="down" value="166"/></include>
        <include content="Key"><param name="id" value="147"/><param name="up" value="127"/><param name="down" value="167"/></include>
        <include content="Key"><param name="id" value="148"/><param name="up" value="128"/><param name="down" value="168"/></include>
        <include content="Key"><param name="id" value="149"/><param name="up" value="129"/><param name="down" value="169"/></include>
        <include content="Key"><param name="id" value="150"/><param name="up" value="130"/><param name="down" value="170"/></include>
        <include content="Key"><param name="id" value="151"/><param name="up" value="131"/><param name="down" value="171"/></include>
      </control>
      <control type="grouplist">
        <top>470</top><include>KeyRow</include>
        <include content="Key"><param name="id" value="160"/><param name="up" value="140"/><param name="down" value="302"/></include>
        <include content="Key"><param name="id" value="161"/><param name="up" value="141"/><param name="down" value="304"/></include>
        <include content="Key"><param name="id" value="162"/><param name="up" value="142"/><param name="down" value="32"/></include>
        <include content="Key"><param name="id" value="163"/><param name="up" value="143"/><param name="down" value="32"/></include>
        <include content="Key"><param name="id" value="164"/><param name="up" value="144"/><param name="down" value="32"/></include>
        <include content="Key"><param name="id" value="165"/><param name="up" value="145"/><param name="down" value="309"/></include>
        <include content="Key"><param name="id" value="166"/><param name="up" value="146"/><param name="down" value="305"/></include>
        <include content="Key"><param name="id" value="167"/><param name="up" value="147"/><param name="down" value="306"/></include>
        <include content="Key"><param name="id" value="168"/><param name="up" value="148"/><param name="down" value="8"/></include>
        <include content="Key"><param name="id" value="169"/><param name="up" value="149"/><param name="down" value="8"/></include>
        <include content="Key"><param name="id" value="170"/><param name="up" value="150"/><param name="down" value="300"/></include>
        <include content="Key"><param name="id" value="171"/><param name="up" value="151"/><param name="down" value="300"/></include>
      </control>
      <control type="grouplist">
        <top>560</top><include>KeyRow</include>
        <include content="Key">
          <param name="id" value="302"/><param name="up" value="160"/><param name="down" value="100"/>
          <param name="label" value="⇧"/><param name="type" value="togglebutton"/>
        </include>
        <include content="Key">
          <param name="id" value="304"/><param name="up" value="161"/><param name="down" value="101"/>
          <param name="label" value="#+="/><param name="type" value="togglebutton"/>
        </include>
        <include content="Key">
          <param name="id" value="32"/><param name="up" value="163"/><param name="down" value="103"/>
          <param name="label" value="$LOCALIZE[31009]"/><param name="width" value="308"/>
        </include>
        <include content="Key">
          <param name="id" value="309"/><param name="up" value="165"/><param name="down" value="105"/>
        </include>
        <include content="Key">
          <param name="id" value="305"/><param name="up" value="166"/><param name="down" value="106"/>
          <param name="label" value="←"/>
        </include>
        <include content="Key">
          <param name="id" value="306"/><param name="up" value="167"/><param name="down" value="107"/>
          <param name="label" value="→"/>
        </include>
        <include content="Key">
          <param name="id" value="8"/><param name="up" value="168"/><param name="down" value="108"/>
          <param name="label" value="⌫"/><param name="width" value="202"/>
        </include>
        <include content="Key">
          <param name="id" value="300"/><param name="up" value="170"/><param name="down" value="110"/>
          <param name="label" value="$LOCALIZE[20177]"/><param name="width" value="202"/>
        </include>
      </control>
    </include>
  </controls>
</window>
