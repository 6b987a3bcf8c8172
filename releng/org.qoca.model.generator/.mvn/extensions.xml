<?xml version="1.0" encoding="UTF-8"?>
<!-- Stops Maven from finding the Tycho extension of the main build. -->
<extensions/>
