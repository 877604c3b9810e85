@param String markdown
<output>${markdown}</output>
