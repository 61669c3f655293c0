<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
  <extra-status>Not yet translated.</extra-status>
  <context>
    <name>ppm</name>
    <message>
      <location filename="../algorithms/adapters/algorithm.py" />
      <source>1 Prepare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/algorithm.py" />
      <source>2 Fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/algorithm.py" />
      <source>3 Read and check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/algorithm.py" />
      <source>4 Predict</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/algorithm.py" />
      <source>SDM,species distribution,Maxent,presence-only,habitat,niche,point process</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/algorithm.py" />
      <source>Cancelled. No unfinished output was written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/algorithm.py" />
      <source>The computer ran out of memory. Close other programs, or lower the memory budget in the Processing settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/command.py" />
      <source>Some input was temporary, a selection, or had its CRS or NoData set in QGIS. Export it to a file, and give that file instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/declare.py" />
      <source>In km, or in map units if the rasters have no CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/declare.py" />
      <source>{label} (km)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/outputs.py" />
      <source>{name} would overwrite the input {path}. Choose another file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/raster_layers.py" />
      <source>it cannot be opened</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/raster_layers.py" />
      <source>it is a picture with no grid of values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/run.py" />
      <source>The rasters have no CRS, so give {name} in map units, without km or m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/run.py" />
      <source>This coordinate system is not understood: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/settings.py" />
      <source>Memory budget (MB)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/settings.py" />
      <source>Threads (0: all cores)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/settings.py" />
      <source>The setting {name} must be a whole number, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>A raster proportional to how hard each place was searched, such as the output of Make an effort raster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>The fitted model, for response curves and prediction. It holds no record's position or values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Records of the species</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Where the species was recorded: a point layer, or a table with longitude and latitude (WGS 84) or x and y (the rasters' CRS). A GBIF zip or a spreadsheet can be given as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Region</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Polygons around the area that was open to recording. Empty: wherever all the rasters have values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Names for the rasters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Comma-separated, one for each band, in the order in which the rasters are given. Empty: the layers' names. Needed in the modeler, where rasters arrive without names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Search effort</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Intensity map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Expected records per km², as made by Fit an intensity map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Random seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>The same seed repeats a run exactly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Simulations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Model file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>The model that Fit an intensity map or Select a model saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>The shape of the response. Automatic chooses by AIC among the forms that the records support.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Form of the response</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Clustered records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Records often come in clumps, which makes plain standard errors too small and favours models that are too complex.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Add a spatial field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Intensity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>The map of expected records per km².</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Suitability (0 to 1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Maxent's cloglog index of the corrected map. It has no unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Coefficients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Each term's estimate, standard error and 95% interval, in the rasters' own units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Convergence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>The log-likelihood on each grid of quadrature points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>One web page with the results, their figures and what they mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Covariates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Rasters of measurements, such as temperature and rainfall. Their grids and CRSs may differ.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Categorical covariates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Rasters of classes coded as whole numbers, such as soil or land cover.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Allow for clustering if a test finds it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Ignore clustering (as in the paper)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Always allow for clustering</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Automatic chooses among the first three by AIC if there are ten records for each term, and takes the flexible form otherwise. Flexible is the closest to Maxent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Model files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>HTML files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>All files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Buffer around the records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Keep only the region within this distance of a record. Useful with rasters of the whole globe. Empty: keep it all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Observer bias covariates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Rasters that explain where people looked, such as distance to roads. The corrected map removes their effect.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Spacing of quadrature points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Empty: refine the grid until the log-likelihood converges. 0: a point in every cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Quadrature weights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>How the region's area is shared among the points. The two agree on a fine grid, and tiles are faster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Duplicate records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Drop repeats if one sighting may have been entered several times.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Move records off NoData by up to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>A record that just misses the rasters, as on a coast, moves to the nearest cell with values within this distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Penalty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Shrinks the terms of the first three forms, for few records or many covariates. The lasso also removes terms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Strength of the penalty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Larger shrinks more. Empty: chosen from the data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>A smooth surface for pattern that the covariates leave unexplained. It fades to zero outside the region.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Tiles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Dirichlet (nearest point)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Keep all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>Drop exact repeats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/shared_parameters.py" />
      <source>One record in each cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/values.py" />
      <source>{name}: '{value}' is not a number that can be read safely. Type it like 0.5 or 1000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/values.py" />
      <source>{name} must be more than 0, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/values.py" />
      <source>{name} must be between {least} and {most}, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/values.py" />
      <source>{name} must be a whole number, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/values.py" />
      <source>{name} must be one of {allowed}, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/values.py" />
      <source>{name}: {value} cannot be found or opened. Check its name and path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/values.py" />
      <source>{name} ({label}) is needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adapters/vector_layers.py" />
      <source>QGIS shows only {shown} of the {count} rows in the file of {name}; stray quotes or missing coordinates hide the rest. Use Import records to read them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_pseudo_absences.py" />
      <source>Compare with pseudo-absences</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_pseudo_absences.py" />
      <source>logistic regression,background points,GLM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_pseudo_absences.py" />
      <source>Shows on your own data how logistic regression with pseudo-absences relates to the point process model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_pseudo_absences.py" />
      <source>It fits the same terms three ways: as a point process, by logistic regression on a grid, and by logistic regression on random points. It needs the Python package statsmodels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_pseudo_absences.py" />
      <source>Random pseudo-absences</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_pseudo_absences.py" />
      <source>How many points the random logistic fit uses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_pseudo_absences.py" />
      <source>Comparison</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_pseudo_absences.py" />
      <source>Each term's estimate and standard error under the three fits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_pseudo_absences.py" />
      <source>Report of the comparison</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>Cross-validate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>AUC,Boyce,spatial blocks,variable importance,validation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>Measures how well a model predicts records in parts of the region that it has not seen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>The region is cut into square blocks, and each fold of blocks is left out in turn. Give the same settings as in the fit. It also ranks the covariates by how much the predictions need them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>Folds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>Into how many groups the blocks are dealt.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>Scores</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>Likelihood gain, AUC and Boyce index for each fold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>Importance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>How much held-out gain is lost when each covariate is shuffled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>Blocks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>The blocks as polygons, with their folds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>Report of the cross-validation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>Boyce index</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>Gain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>Size of the blocks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/cross_validate.py" />
      <source>Larger blocks make a harder test. Empty: as large as leaves each fold several blocks with records.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/effort.py" />
      <source>Make an effort raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/effort.py" />
      <source>sampling bias,target group,bias file,kernel density</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/effort.py" />
      <source>Estimates where people searched from the records of similar species (the target group).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/effort.py" />
      <source>Give the records of all species that are collected in the same way, your own included. Use the result as Search effort in a fit. A bandwidth of 0 gives Maxent's target-group background.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/effort.py" />
      <source>Records of the target group</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/effort.py" />
      <source>The records of similar species, including the one that you will model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/effort.py" />
      <source>Template raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/effort.py" />
      <source>One of your covariates. The effort raster gets its grid and its NoData.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/effort.py" />
      <source>Smoothing bandwidth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/effort.py" />
      <source>The standard deviation of the Gaussian smoothing. 0: mark visited cells with 1. Empty: chosen from the records' spread.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/effort.py" />
      <source>The density of the group's records, or the visited cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Evaluate against independent data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>AUC,ROC,Boyce,threshold,range,binary map,validation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Scores a map against records or a survey that it was not fitted to, and draws a range map from a threshold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>With a presence/absence survey, AUC compares the presences with the absences. With presences alone, it compares them with the whole area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>An intensity, corrected or suitability map. Only the order of its values matters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Test points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Independent records or survey sites, as a point layer or a table with coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Presence field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Holds 1 where the species was found and 0 where it was not. Empty: every point is a presence.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Threshold for the range map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Cells at or above the threshold are in the range.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>In the map's own unit, for the rule 'The value given'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Thresholds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>The usual thresholds, with their omission rates and areas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>1 inside the range and 0 outside it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Report of the evaluation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>10% omission</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>Best sensitivity + specificity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/evaluate.py" />
      <source>The value given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/example_data.py" />
      <source>Make example data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/example_data.py" />
      <source>sample data,demo,tutorial,virtual species</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/example_data.py" />
      <source>Writes a simulated study to try the tools on: five covariates, about 720 records, and the true coefficients.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/example_data.py" />
      <source>The landscape is invented. It has the size of the study in Warton &amp; Shepherd (2010), 86,000 km².</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/example_data.py" />
      <source>Cell size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/example_data.py" />
      <source>1 gives about 86,000 cells, and 0.1 gives 8.6 million.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/example_data.py" />
      <source>Gets five GeoTIFFs, the records as a table and in the layout of a GBIF download, the true coefficients, and a future climate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/example_data.py" />
      <source>Folder for the example</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>Fit an intensity map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>fit,model,intensity,suitability,Poisson,bias</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>Maps the expected number of records per km² from presence-only records and environmental rasters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>Give the records and the covariates, and leave the rest as it is. You choose no pseudo-absences: a Poisson point process model is fitted on a grid that is refined until the result stops changing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>Read the report first: it opens with any warnings. The map shows where the species gets recorded, which is not its abundance. To allow for where people looked, give bias covariates or search effort under Advanced Parameters, and tick the corrected map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>Corrected intensity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>The map with observer bias and effort removed, scaled to the number of records.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>Records left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>Each record that was not used, with the reason.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>Quadrature points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>The records and the grid points, with their weights and covariates, for fitting elsewhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>Report of the fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>Log-likelihood</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>Area of the region</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>Records used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>Fitting engine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>statsmodels fits the same model more slowly, as an independent check. It must be installed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit.py" />
      <source>Built in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_interaction.py" />
      <source>Fit an area-interaction model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_interaction.py" />
      <source>clustering,Gibbs,spatial dependence,pseudo-likelihood</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_interaction.py" />
      <source>Fits a model in which a record makes others nearby more likely, or less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_interaction.py" />
      <source>Use it when the K-function shows clustering that the covariates do not explain. Each record has a disc; the term Interaction is the share of a place's disc that other records' discs cover. A positive estimate means attraction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_interaction.py" />
      <source>Radius of the discs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_interaction.py" />
      <source>Records interact up to twice this distance. Empty: the radius that fits best.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_interaction.py" />
      <source>Profile of the radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_interaction.py" />
      <source>The log pseudo-likelihood at each radius that was tried.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_interaction.py" />
      <source>Trend (not an expected count)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_interaction.py" />
      <source>The conditional intensity far from any record. It shows the covariates' effect, and is not an expected count of records.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_interaction.py" />
      <source>Report of the interaction model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_interaction.py" />
      <source>Log pseudo-likelihood</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_interaction.py" />
      <source>Patterns simulated from the fitted model to check it. 0 skips the check, which is the slow part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>Fit many species</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>batch,atlas,multiple species,GBIF,Dask,cluster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>Fits a map and a model for every species in a table, reading the rasters only once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>A species that fails gets its reason in the summary and stops no other. If a run is interrupted, run it again with the same folder: finished species are kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>Species field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>The column that names the species. Empty: the one called species or scientificName.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>Map for each species</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>Which map to write. The others can be made later from the saved models.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>Gets a GeoTIFF and a model file for each species.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>Summary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>One row for each species: whether it was fitted, or why not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>Report of the species</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>Species fitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>Species not fitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>Folder for the maps and models</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>Fewest records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>Species with fewer records in the region are listed but not fitted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>Dask scheduler</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/fit_species.py" />
      <source>The address of a Dask cluster to run on, such as tcp://127.0.0.1:8786. Empty: this machine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Import records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>GBIF,iNaturalist,Darwin Core,CSV,Excel,occurrences,cleaning</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Turns a GBIF download, an iNaturalist export, a spreadsheet or any table of coordinates into points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Give the file as it arrived. Rows that are marked absent, lack coordinates, lie at 0,0 or are too uncertain go to a second table, each with its reason.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>A zip, CSV or other delimited text, xlsx or ods file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Keep only this species</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Its name as in the file, with or without the author. Empty: keep every species.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Greatest coordinate uncertainty (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Rows that state a larger uncertainty are rejected; rows that state none are kept. Empty: no limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Needed only for x and y. Longitude and latitude are taken to be WGS 84.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>The usable rows as points, with all their columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Rejected rows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Each row that was not used, with the reason.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Rows read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>File of records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>CRS of the coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Column of x or longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Needed only if the column has an unusual name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_records.py" />
      <source>Column of y or latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>Test for clustering (K-function)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>Ripley,Kinhom,envelope,goodness of fit,autocorrelation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>Checks whether the records lie closer together than an intensity map explains, and at which distances.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>It compares the records with patterns simulated from the map. A small p-value means that the records depend on each other, or that a covariate is missing. Give the same region as in the fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>Greatest distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>How far to look for clustering. Empty: chosen from the records' spread.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>K-function</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>K at each distance, with its expected value and 95% envelope.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>Report of the K-function</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>p-value of the global test</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>Steps of distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>At how many distances K is computed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>Edge correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>Makes up for neighbours that lie unseen beyond the region's edge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>Patterns simulated from the map for the envelope and the test.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>Translation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/k_function.py" />
      <source>None</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>Predict from a saved model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>projection,future climate,transfer,MESS,extrapolation,clamping</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>Applies a saved model to other rasters: another region, resolution or climate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>Rasters are matched to the model's covariates by name, and must be in the same units. If the layers have other names, list the model's names under Names. Leave out all bias and effort rasters to get the corrected map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>Look at the novelty map: where it is below 0, conditions are outside those of the fit, and the prediction is a guess.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>All the model's rasters, categorical ones too, in any order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>Outside the fitted range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>Clamping treats a value beyond the fitted range as the nearest value within it. Extending can give absurdly high values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>Predicted intensity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>Standard error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>The standard error of log intensity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>Novelty (MESS)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>Below 0 where conditions are outside those of the fit. Band 2 holds the number of the most novel covariate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>Report of the prediction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>Expected records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>Share of the area that is novel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/predict.py" />
      <source>the model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/residuals.py" />
      <source>Map the residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/residuals.py" />
      <source>diagnostics,lurking variable,goodness of fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/residuals.py" />
      <source>Shows where a map expects too many or too few records, and along which variables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/residuals.py" />
      <source>Red areas have more records than the map expects. Add any covariates, in the model or not, to see whether one of them explains what is left.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/residuals.py" />
      <source>Rasters to plot the residuals against, whether or not the model used them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/residuals.py" />
      <source>The standard deviation of the Gaussian smoothing. Empty: chosen from the records' spread.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/residuals.py" />
      <source>Smoothed residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/residuals.py" />
      <source>Records less expected records, per km².</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/residuals.py" />
      <source>Lurking-variable curves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/residuals.py" />
      <source>Cumulative residuals against x, y and each covariate, with 95% bands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/residuals.py" />
      <source>Report of the residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/responses.py" />
      <source>Plot response curves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/responses.py" />
      <source>effects,partial dependence,interactions,niche plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/responses.py" />
      <source>Shows how the intensity changes with each covariate, and with each pair, from a saved model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/responses.py" />
      <source>The other covariates are held at values typical of the records. The plots mark where the records lie, and fade combinations that do not occur in the region.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/responses.py" />
      <source>Response curves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/responses.py" />
      <source>Log intensity along each covariate, with its 95% band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/responses.py" />
      <source>Report of the responses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/select_model.py" />
      <source>Select a model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/select_model.py" />
      <source>AIC,variable selection,all subsets,stepwise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/select_model.py" />
      <source>Ranks every subset of the covariates, in each form, by AIC, and maps the best.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/select_model.py" />
      <source>All candidates use the same records and the same quadrature, so their scores can be compared. With more than 12 covariates the search is stepwise. Bias covariates and effort stay in every candidate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/select_model.py" />
      <source>The shape of the response. Automatic compares all three.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/select_model.py" />
      <source>Candidate models</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/select_model.py" />
      <source>Every candidate with its AIC and Akaike weight, best first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/select_model.py" />
      <source>Report of the selection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/select_model.py" />
      <source>Covariates of the best model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Simulate records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>virtual species,random points,Poisson</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Draws random records from an intensity map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Each realisation is one set of records that the map could have given; their number varies too. Use them to see what chance alone looks like, or to test a method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Realisations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>How many sets of records to draw.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>Simulated records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/simulate.py" />
      <source>The points, each with the number of its realisation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/checks/clustering.py" />
      <source>The test found no sign that the records depend on each other ({p}), so Poisson standard errors are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/checks/clustering.py" />
      <source>Clustering was not tested: the standard errors take the records to be independent, as in the paper.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/checks/clustering.py" />
      <source>The records cluster more than the model explains ({p}), so standard errors and model choice allow for clustering.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/checks/clustering.py" />
      <source>The test found no clustering ({p}), but standard errors and model choice allow for it, as asked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/checks/folds.py" />
      <source>BLOCK_SIZE ({size} {unit}) is too small for this region. Give a larger one, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/checks/folds.py" />
      <source>The records lie in only {blocks} blocks of {size} {unit}, too few for {folds} folds. Give a smaller BLOCK_SIZE or fewer FOLDS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/choices.py" />
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/choices.py" />
      <source>Linear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/choices.py" />
      <source>Quadratic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/choices.py" />
      <source>Quadratic with interactions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/choices.py" />
      <source>Smooth (additive splines)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/choices.py" />
      <source>Flexible (smooth, with interactions)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/choices.py" />
      <source>Lasso</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/choices.py" />
      <source>Ridge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/choices.py" />
      <source>Clamp to the fitted range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/choices.py" />
      <source>Extend the fitted curves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/choices.py" />
      <source>NoData in novel cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/errors.py" />
      <source>{feature}: this needs the Python package {package}. Install it for QGIS's Python (python -m pip install {package}; on Debian or Ubuntu: apt install python3-{package}) and restart QGIS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/batch.py" />
      <source>{name} has no column of species names that could be recognised. Give it as SPECIES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/batch.py" />
      <source>Records left out because they have no species name: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/batch.py" />
      <source>{name} has no record with a species name. Check the SPECIES field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/batch.py" />
      <source>{name} has no CRS, so it was taken to be in the rasters'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/batch.py" />
      <source>Species kept because they were already finished: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/batch.py" />
      <source>Species not fitted: {count}. The summary gives the reasons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/batch.py" />
      <source>{reason} The finished species are kept; run again to go on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/batch.py" />
      <source>fitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/cluster.py" />
      <source>Running on a Dask cluster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/cluster.py" />
      <source>The Dask scheduler at {address} cannot be reached ({cause}). Check the address and that it is running, or leave SCHEDULER empty to use this machine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/cluster.py" />
      <source>The Dask scheduler at {address} has no workers. Start some, and run again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/cluster.py" />
      <source>The worker {worker} cannot import the package ppm_plugin with GDAL ({cause}). Install both there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/cluster.py" />
      <source>The worker {worker} cannot read {path}. Put the rasters on a path that all workers share.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/cluster.py" />
      <source>The worker {worker} has version {theirs} of ppm_plugin, and this is {ours}. Install the same version.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/cluster.py" />
      <source>failed on the cluster: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/crossvalidate.py" />
      <source>BLOCK_SIZE was chosen as {distance} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/crossvalidate.py" />
      <source>Without the records of fold {fold}, the model cannot be fitted. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/effort.py" />
      <source>visited (1) or not (0)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/evaluate.py" />
      <source>Equal sensitivity and specificity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/evaluate.py" />
      <source>No omission</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/evaluate.py" />
      <source>1 at or above the threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/evaluate.py" />
      <source>The chosen rule needs a value in THRESHOLD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/evaluate.py" />
      <source>THRESHOLD is listed, but the range map follows the chosen rule. Choose the rule 'The value given' to use it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/evaluate.py" />
      <source>The map has several bands. Give one with a single band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/evaluate.py" />
      <source>No presence lies on the map, so it cannot be scored. Check the points and the OBSERVED field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/evaluate.py" />
      <source>The survey has no absences on the map, so the presences are compared with the whole area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/evaluate.py" />
      <source>The field {field} holds {value}. It must hold 1 for a presence and 0 for an absence.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/evaluate.py" />
      <source>without a value in {field}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/example.py" />
      <source>CELL_SIZE must be between {least} and {most} km.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/files_api.py" />
      <source>resolution must be a number, 0 or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/fit.py" />
      <source>Form: {form}. Quadrature: {points} points, {resolution} {unit} apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/fit.py" />
      <source>The penalty's strength was chosen as {strength}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/fit.py" />
      <source>The quadrature may be too coarse: the log-likelihood has not converged, or the map's total ({total}) is far from the {count} records. Give a finer RESOLUTION, or 0 for every cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/fit.py" />
      <source>The corrected map keeps the spatial field, which may hold observer bias too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/fit.py" />
      <source>Suitability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/fit.py" />
      <source>index, 0 to 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/fit.py" />
      <source>The statsmodels engine fits only forms 1 to 3, without a penalty or a spatial field. Use the built-in engine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/import_records.py" />
      <source>{count} records were read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/import_records.py" />
      <source>{name} has no column of species names, so SPECIES_NAME cannot be used. Leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/import_records.py" />
      <source>{name} has no record of {species}. It holds: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/import_records.py" />
      <source>The coordinates in {name} look like metres, not degrees. Give their CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/import_records.py" />
      <source>{count} of {total} records were left out: {reasons}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/import_records.py" />
      <source>No record was kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/import_records.py" />
      <source>Records kept although they state no coordinate uncertainty: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/import_records.py" />
      <source>The points have no CRS, and will be taken to be in the rasters'. Give CRS if they are not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/import_records.py" />
      <source>Most latitudes in {name} are past 90°, so the coordinates look swapped. Give X_FIELD and Y_FIELD the other way round.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/interaction.py" />
      <source>{unit}, conditional: not an expected count</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/interaction.py" />
      <source>A covariate is named Interaction, as this model's own term is. Rename it with NAMES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/interaction.py" />
      <source>Some records ({count}) repeat another's position exactly, which counts as the strongest attraction. Consider dropping exact repeats.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/interaction.py" />
      <source>The interaction cannot be estimated at this radius, because the records' discs hardly overlap or cover everything; try another RADIUS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/interaction.py" />
      <source>RADIUS was chosen as {distance} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/interaction.py" />
      <source>The radius was picked as the best of many, so the interaction's p-value is too small. Allowing for that, there is no clear interaction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/interaction.py" />
      <source>The simulations did not mix: chains started from the records and from independent points still differ, as happens with very strong attraction. Read the K envelope with caution.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/interaction.py" />
      <source>The best radius is at the end of the range that the quadrature allows, so the true one may lie beyond it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/interaction.py" />
      <source>The radius is under twice the quadrature's spacing, which tends to overstate the interaction. Finer rasters or a larger radius give a better estimate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/interaction.py" />
      <source>Trend far from any record</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/map_checks.py" />
      <source>The map expects {total} records.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/map_checks.py" />
      <source>{name} is not an intensity map: it has negative values, or only zeros. Give the INTENSITY output of a fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/map_checks.py" />
      <source>{name} ({distance} {unit}) is larger than the region, which is about {across} {unit} across. Give a smaller distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/map_checks.py" />
      <source>Too few records: {count} lie in the region, and this needs at least {least}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/map_checks.py" />
      <source>where the map's intensity is 0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/map_checks.py" />
      <source>Records left out because the map's intensity is 0 there: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/map_checks.py" />
      <source>MAX_DISTANCE was chosen as {distance} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/map_checks.py" />
      <source>Record {number} at ({x}, {y}) dominates K: its pairs make up {share}% of it, because the intensity there is low ({intensity}). Check that record. The global test is not swayed by it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/map_checks.py" />
      <source>BANDWIDTH was chosen as {distance} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/map_checks.py" />
      <source>This would make about {count} points, and the limit is {most}. Ask for fewer realisations, and check that the map is in {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/map_checks.py" />
      <source>The map expects {total} records, but {count} lie on it. Check that it is the INTENSITY of these records, with the same region and handling of duplicates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>This model was fitted on a table's own coordinates or text classes, so it can only predict tables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>The model was fitted without a CRS, so its intensity is not per km² and the expected total has no meaning.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>No bias or effort raster was given, so the map is the corrected intensity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>{share} of the area is novel: outside the conditions that the model was fitted on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>Of the fitted rasters and these, only one set has a CRS, so their areas cannot be compared. Set the CRS on both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>The model needs rasters that were not given: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>These rasters match no name in the model: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>Give all the bias and effort rasters, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>{name} runs from {low} to {high} here, but from {old_low} to {old_high} in the fit. Check that both are in the same units (temperature is often stored × 10).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>{count} cells of {name} are in classes that the model never saw ({classes}). They are marked in the novelty map, and get the average effect unless novel cells are set to NoData.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>log intensity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>Novelty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>The model was fitted without an effort raster. Leave EFFORT empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>Rasters are matched by name; use NAMES to say which is which.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/predict.py" />
      <source>Most novel covariate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/pseudoabsences.py" />
      <source>RANDOM_POINTS must be more than the model's {terms} terms, and few enough for the memory budget.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/pseudoabsences.py" />
      <source>A logistic regression has no maximum with so few pseudo-absences, so its columns are empty. Use more points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/select.py" />
      <source>With more than {most} covariates the search is stepwise, and may miss the best subset.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/select.py" />
      <source>No covariate earns its place, so the best model's map is flat. The flexible form may find a weaker pattern.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/select.py" />
      <source>Candidates that could not be fitted: {count}. The table of models gives the reasons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/jobs/species.py" />
      <source>too few records: {count}, and MIN_RECORDS is {least}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/columns.py" />
      <source>The table has no column {name}. Its columns are {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/columns.py" />
      <source>The column {name} must be a one-dimensional array.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/columns.py" />
      <source>The column {name} is not all numbers. If it holds classes, list it in `categorical`.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/engine.py" />
      <source>Fitting with statsmodels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/engine.py" />
      <source>statsmodels cannot hold {points} points within the memory budget. Give a coarser RESOLUTION, or raise the budget in the Processing settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/forms.py" />
      <source>{count} records are too few for the paper's {terms} terms, so the flexible form is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/forms.py" />
      <source>The smooth and flexible forms carry their own penalty, so PENALTY was not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/forms.py" />
      <source>STRENGTH has no effect without a penalty, so it was not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/forms.py" />
      <source>None of the paper's forms has a maximum for these records, so the flexible form was used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/forms.py" />
      <source>With only {count} records the map is very uncertain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/forms.py" />
      <source>These terms repeat others and were left out: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/forms.py" />
      <source>One record is too few: a model needs at least 2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/forms.py" />
      <source>All the records lie in one cell, so no pattern can be estimated; add records or use finer rasters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/forms.py" />
      <source>The form '{form}' was not compared. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/forms.py" />
      <source>{count} records are few for {terms} terms (ten for each is advised), so the map may follow chance. The automatic form guards against this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/forms.py" />
      <source>These classes of {name} hold no records, so their intensity is 0: {classes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/model.py" />
      <source>This model's spatial field was fitted on rasters, so predict it on rasters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/model.py" />
      <source>The table's columns differ in length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/model_file.py" />
      <source>{name} is not a model file that can be read ({cause}). Give the MODEL output of a fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/model_file.py" />
      <source>it holds something else</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/model_file.py" />
      <source>{name} was saved by a newer version (format_version {version}). Update the plugin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/model_file.py" />
      <source>it is not JSON</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/model_file.py" />
      <source>its contents are damaged</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/solver.py" />
      <source>The likelihood has no maximum, because the records all lie at one value or at the very edge of some covariate; choose a simpler form, remove that covariate, or use the ridge penalty or the flexible form.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/specification.py" />
      <source>The form '{form}' would have {terms} terms, and the limit is {most}; choose a simpler form or fewer covariates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/specification.py" />
      <source>The form '{form}' has {terms} terms, more than records in {places} different cells can support; choose a simpler form, fewer covariates, a penalty or the flexible form.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/table_fit.py" />
      <source>strength must be a number, 0 or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/table_fit.py" />
      <source>A table must map column names to arrays, as a dict or a pandas DataFrame does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/table_fit.py" />
      <source>spatial must name two columns, as in ("x", "y").</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/table_fit.py" />
      <source>The quadrature table needs between 1 and {most} covariates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/table_fit.py" />
      <source>weights must hold an area, 0 or more, for each quadrature row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/table_fit.py" />
      <source>The table {title} has no rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/table_fit.py" />
      <source>The column {name} of {title} has a missing or infinite value in row {row}. Remove such rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/table_fit.py" />
      <source>Most presences lie outside the quadrature's range of {name}. Check that both are in the same units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/table_fit.py" />
      <source>Some presences are in a class of {name} that no quadrature row has. Add rows for it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/variables.py" />
      <source>{name} holds measurements, not classes (classes are whole numbers, at most {most} different ones). Give it as a continuous covariate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/variables.py" />
      <source>{name} repeats what other covariates hold, so it was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/variables.py" />
      <source>Strong collinearity: {names} can largely be predicted from the other covariates (variance inflation up to {most}). That matters little for the fitted map, but their separate effects and any projection are uncertain.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/model/variables.py" />
      <source>{name} is constant over the region, so it was left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/archives.py" />
      <source>{name} unpacks to {size} MB or more, past the limit for an archive of its size. If you trust it, unpack it and give the table inside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/archives.py" />
      <source>{name} should hold one table of records, but holds: {names}. Unpack it and give the table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/files.py" />
      <source>Give two different columns as X_FIELD and Y_FIELD, or leave both empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/files.py" />
      <source>{name} is not Unicode, and was read as {encoding}. If names look wrong, save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/files.py" />
      <source>{name} holds records in several sheets or layers ({names}). Save the one you want alone, or add |layername= and its name to the path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/gdal_tables.py" />
      <source>{name} holds lines or polygons, not points. Give points, such as their centroids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/gdal_tables.py" />
      <source>Cannot read {name} ({cause}). Download it again, or save it as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/sheets.py" />
      <source>No coordinate columns were found in {name}, which starts with: {found}. Name them longitude and latitude, or x and y, or give X_FIELD and Y_FIELD in Import records.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/sheets.py" />
      <source>Coordinates of {name}: x from {x}, y from {y}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/sheets.py" />
      <source>{name} lacks the column {x} or {y}. It starts with: {found}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/sheets.py" />
      <source>{name} has more than {most} columns. Remove some.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/sheets.py" />
      <source>{name} has more than one pair of coordinate columns. {x} and {y} were used, not {others}; choose with X_FIELD and Y_FIELD in Import records.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/sheets.py" />
      <source>Most rows of {name} have more fields than its header. If commas mark both decimals and columns, save it with semicolons or decimal points; otherwise give every column a name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/sheets.py" />
      <source>The column {x} of {name} holds latitudes (N or S), so the coordinates are swapped. Exchange the two column names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/sheets.py" />
      <source>In {name}, O could mean west (oeste, ouest) or east (Ost). Replace it with W or E.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/sheets.py" />
      <source>In {name}, the comma of {value} could mark thousands or decimals. Save the coordinates with a decimal point and no thousands separator.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/source.py" />
      <source>without coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/source.py" />
      <source>with unreadable coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/source.py" />
      <source>with a longitude or latitude out of range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/source.py" />
      <source>at 0,0</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/source.py" />
      <source>marked ABSENT</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/source.py" />
      <source>over the limit of coordinate uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/source.py" />
      <source>of another species</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/source.py" />
      <source>with more fields than the header</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/source.py" />
      <source>{name} holds several species ({count}: {names}), which are treated as one. Keep one with SPECIES_NAME in Import records, or use Fit many species.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/source.py" />
      <source>{file} has no column {name}. Its columns are {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/source.py" />
      <source>The column {column} is 0 in {count} rows, which were taken as presences all the same. If they are absences, remove them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/source.py" />
      <source>{name} has more than {most} records. Split it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/records/text_tables.py" />
      <source>{name} has a line of over {most} characters, so it is not a table of records.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/batch.py" />
      <source>Of {count} species, {fitted} were fitted ({resumed} of them in an earlier run) and {failed} were not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/batch.py" />
      <source>How many records the species have. Maps from fewer than about 20 are rough.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/batch.py" />
      <source>Point process models for the species of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/batch.py" />
      <source>Species</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/batch.py" />
      <source>Not fitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/batch.py" />
      <source>Fitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/batch.py" />
      <source>Warnings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/batch.py" />
      <source>Reason</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/batch.py" />
      <source>Left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/batch.py" />
      <source>Form</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/batch.py" />
      <source>Warning</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/batch.py" />
      <source>all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Left, the inhomogeneous K-function; middle, the same on a scale that shows short distances; right, the plain count of close pairs, which the test uses. A line above the band means clustering, and below it, even spacing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Records less expected records, smoothed over {bandwidth} {unit}. Red has more records than the map expects, and blue fewer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Records less expected records, summed up to each value. Where a line climbs, the map expects too few. The 95% bands are pointwise and take records to be independent; for a covariate in the model they are too wide.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Nothing was simulated, so there is no envelope and no test.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The global test finds no departure from the model at any distance (p = {p}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The global test rejects the model (p = {p}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>K-function of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Methods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>K sums 1 / (λ λ′) over pairs of records within r, and divides by the region's area; it is not renormalised.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The band is pointwise, from {count} patterns of {records} independent points drawn from the map. The global test ranks the records' greatest standardised deviation in pair counts among those patterns'. It is cautious when the map was fitted to the same records.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The map expects {total} records, and {count} lie on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Lurking variables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>With discs of radius {radius} {unit} and the form '{form}', the interaction is {estimate} (95% interval {lower} to {upper}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The log pseudo-likelihood is {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The standard errors are those of Coeurjolly and Rubak (2013), which are valid for a pseudo-likelihood. They take the radius as known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Beside the Poisson model, whose errors here take the records to be independent. The interaction model's slopes are the effects that remain given the neighbours, so they are usually smaller.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Area interaction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Poisson</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Choice of radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The radius with the highest pseudo-likelihood was chosen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The simulations have mixed: both kinds of start end alike.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The simulations have not mixed: the two kinds of start still differ.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The records cluster: they have too many neighbours at distances of {distances}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The records are too evenly spaced: they have too few neighbours at distances of {distances}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Distance r ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The expected K lies above its own band, because much of the region has almost no intensity: the rare points there weigh heavily in the mean. Compare the records with the band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Pairs are weighted by the translation edge correction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>No edge correction was made.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Residuals of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The residuals leave their band along {names}: an effect is missing there, or the records cluster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The residuals stay mostly within their bands, so no missing effect shows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Variable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Share of the line outside its band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Area-interaction model of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Records attract each other: one is more likely near others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Records repel each other: one is less likely near others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>There is no clear sign that records attract or repel each other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Does the model reproduce the clustering?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>The band is from {count} simulations of the fitted process, with the number of records fixed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Radius ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Moves tried for each point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Mean share of a disc covered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Expected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Pairs within r ÷ expected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Cumulative residual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Trend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>conditional intensity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Started from the records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>Started from independent points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/checks.py" />
      <source>95% of simulations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/document.py" />
      <source>The first {shown} of {count} rows are shown; the table output holds them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/document.py" />
      <source>Figures in the report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/document.py" />
      <source>To repeat this run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The fitted intensity, with the records as dots. Brighter is denser.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>A stronger penalty pulls the terms towards 0. The dashed line marks the strength with the lowest corrected AIC, {strength}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Spacing of quadrature points ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Point process model of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The model was fitted to {count} records in a region of {area} {unit}, in the form '{form}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Its map gives the expected {unit}, {mean} on average. That is how densely the species gets recorded, which depends on where people looked; it is not abundance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Maps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Composite AIC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Choice of form</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The form with the lowest {criterion} was chosen. All share one quadrature and one set of records.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Was the quadrature fine enough?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Yes: the last grid has a point in every cell, so the integral is exact for these rasters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The map adds up to {total} records; an exact fit gives {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The maximised log-likelihood settles as the grid is refined. The band is within 1 of its last value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Estimate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Lower 95%</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Upper 95%</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Poisson error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>We modelled {count} presence-only records as an inhomogeneous Poisson point process (Warton &amp; Shepherd 2010). Log intensity had the form '{form}' in these covariates: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The likelihood was maximised as a weighted Poisson GLM on {points} quadrature points, {resolution} {unit} apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The best model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Of {count} candidates, the lowest {criterion} is that of the form '{form}' with: {names}. Its Akaike weight is {weight}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Other candidates within 2 of it, which have nearly as much support: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Lower is better. Where the line flattens, further covariates add little.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Forms with all covariates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The leading candidates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Terms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Degrees of freedom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Map's total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The corrected map shows where records would be if every place were searched alike.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Chosen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Yes: the log-likelihood changed by less than 1 in each of the last two refinements.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Perhaps not: the log-likelihood had not yet changed by less than 1 twice in a row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The smooth terms are best read as curves. Their many coefficients are in the table output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Each is the change in log intensity for one unit of its term, in the rasters' own units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The lasso chooses terms as it fits them, so no standard errors or p-values are valid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Observer bias and search effort were described by {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>A smooth spatial field was added.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Smoothness was chosen by marginal likelihood.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The penalty was {kind}, with strength {strength}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Each point was weighted by its Dirichlet tile.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Each point was weighted by its share of a square tile.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The final fit was made by statsmodels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Standard errors are sandwich estimates under a cluster process fitted to the residuals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Model selection for {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The search was stepwise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Every subset of the covariates was tried.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Number of covariates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Candidates that could not be fitted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Coefficient × standard deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Corrected AIC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>The errors and intervals are Bayesian, given the penalty. The penalty makes p-values invalid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Candidates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>Best of each size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/fit.py" />
      <source>no covariate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>The predicted intensity, its standard error, and how like the fitted region each place is. Red places (MESS below 0) are outside the fitted range of some covariate, and the prediction there is a guess.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>A long bar marks a covariate that the predictions need. The lines span the folds. Correlated covariates can each look important.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>The range at the chosen threshold, with presences in white and any absences in black.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>The model expects {total} records here; it was fitted to {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Novel conditions cover {share} of the area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Extrapolation: {choice}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>The novelty map's second band holds the number of the most novel covariate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Cross-validation for {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>The region was cut into blocks of {size} {unit}, dealt into {count} folds. Each fold was predicted by a model that chose everything, form and smoothness included, without it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>The gain is {gain}: at held-out records the intensity is typically {ratio} times its average, and 0 would be no better than a flat map. AUC is {auc} (0.5 is chance) and the Boyce index {boyce} (0 is chance, 1 the best).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>The folds, with the records as dots.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Importance of each covariate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Share of presences included</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>The Boyce index is {boyce}. An AUC of 0.5 and a Boyce index of 0 are no better than chance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>The scores mean little if the map was fitted to these same points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Left: a good map bends towards the top left corner; the dot is the chosen threshold. Right: a good map rises steadily.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Rule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Omission</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Specificity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Range ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Prediction from {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Resampled onto the finest covariate's grid: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>The model was fitted by the lasso. Its bands ignore the choice of terms, so they are too narrow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Covariate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Fitted from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Fitted to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Here from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Here to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Novel area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>The scores compare the records with the area weighted by effort, so effort alone earns nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Fold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Held-out gain lost when shuffled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Gain lost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Share of absences included</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Share of the area included</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Evaluation against {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>AUC is {auc}, for {count} presences against {absences} absences.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>AUC is {auc}, for {count} presences against the whole area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Percentile of the map's values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/prediction.py" />
      <source>Presences ÷ expected by area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>Left: only the point process's log-likelihood converges. Right: a slope, with its standard error, converges to the same value in both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>Each dot is a fit on a new draw. Their spread is noise that the method adds; the band is one standard error of the point process.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>Logistic regression on a fine grid of pseudo-absences tends to the point process's slopes and errors. Its intercept and its probabilities do not settle: they depend on how many pseudo-absences there are. A few random pseudo-absences give other slopes on every draw.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>Point process</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>Logistic, grid of {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>Logistic, {count} random</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>|A| is the region's area and m the number of pseudo-absences. All errors take the records to be independent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>At the records, the fitted probability falls up to fourfold with each finer grid, while the intensity stays put:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>Mean probability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>Mean intensity ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>Refining the grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>Pseudo-absences and the point process for {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>The cells here differ in area, which the logistic fit on the grid ignores, so its slopes stay a little apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>Coefficient of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>Intercept − log(|A|/m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/pseudoabsences.py" />
      <source>Logistic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/responses.py" />
      <source>Each line is the response to one covariate, with its 95% band, while the others stay at values typical of the records. The bars show where the records (orange) and the region (grey) lie; trust a curve only over the orange.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/responses.py" />
      <source>The joint response to each pair. Brighter is denser, and a tilted ridge means that the two act together. Faded combinations do not occur in the region, so there the model only guesses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/responses.py" />
      <source>Log intensity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/responses.py" />
      <source>One covariate at a time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/responses.py" />
      <source>Values are the natural log of {unit}: a rise of 0.7 doubles the intensity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/responses.py" />
      <source>Responses of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/responses.py" />
      <source>This model has no covariate, so its intensity is the same everywhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/responses.py" />
      <source>Held at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/responses.py" />
      <source>Two covariates at a time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>The covariates over the region: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>Records and rasters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>Of the {total} records of {name}, {used} were used and {dropped} left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>The grid has {count} cells in the region, about {size} {unit} wide.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>A cell counts only where every raster has a value; the table gives what each one's NoData costs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>Raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>Read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>Area lost ({unit})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>Records on its NoData</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>Records moved to the nearest cell with values: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>Its CRS is {crs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>Areas are planar.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>Areas are measured on the ellipsoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>Distances are planar.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>Distances are measured on the ellipsoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>resampled (value at each cell's centre)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>as it is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>Why left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/report/study_sections.py" />
      <source>class</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/staging.py" />
      <source>Cannot write {path} ({cause}). Choose a folder that you may write to and that has space, and close the file if another program has it open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/staging.py" />
      <source>Two outputs would be written to {path}. Give each its own file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/staging.py" />
      <source>{path} is a folder. Give the output a file name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/blocks.py" />
      <source>The cells do not fit the memory budget, and the temporary folder {folder} cannot take them ({cause}). Free space there, or raise the budget in the Processing settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/buffer.py" />
      <source>BUFFER ({distance} {unit}) is smaller than a cell ({size} {unit}). Give a longer distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/crs.py" />
      <source>Coordinates cannot be carried from {source} to {target}. Set the right CRS on each layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/dirichlet.py" />
      <source>Dirichlet weights take regions of up to {most} cells, and this has {count}. Use tile weights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/formats.py" />
      <source>{name} cannot be written in that file type. Use one of: {types}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/ground.py" />
      <source>km</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/ground.py" />
      <source>map units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/ground.py" />
      <source>km²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/ground.py" />
      <source>square map units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/ground.py" />
      <source>records per km²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/ground.py" />
      <source>records per square map unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/ladder.py" />
      <source>RESOLUTION ({resolution} {unit}) leaves too few quadrature points in a region about {across} {unit} across. Give a smaller one, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/maps.py" />
      <source>the disk did not take all of it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/misplaced.py" />
      <source>the two coordinates are swapped; exchange the x (longitude) and y (latitude) columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/misplaced.py" />
      <source>the coordinates are degrees, not metres; name the columns longitude and latitude, or set the CRS to EPSG:4326</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/misplaced.py" />
      <source>the coordinates are in the rasters' CRS ({crs}); name the columns x and y, or set that CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/misplaced.py" />
      <source>If that is not intended, check the CRS of both: the records lie around ({x}, {y}), the region from ({left}, {bottom}) to ({right}, {top}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/misplaced.py" />
      <source>x (longitude) has the wrong sign; west is negative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/misplaced.py" />
      <source>y (latitude) has the wrong sign; south is negative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/misplaced.py" />
      <source>both coordinates have the wrong sign; west and south are negative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/misplaced.py" />
      <source>the two coordinates are swapped, and a sign is lost; west and south are negative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/misplaced.py" />
      <source>It looks as if {mistake} ({share} would then be inside).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/misplaced.py" />
      <source>The coordinates look like metres, not degrees; import the records with their real CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/misplaced.py" />
      <source>The records have a CRS and the rasters have none; set the rasters' CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/misplaced.py" />
      <source>the coordinates are in km, not metres; multiply them by 1000</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/outline.py" />
      <source>The region {name} has no CRS, so it was taken to be in the rasters'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/outline.py" />
      <source>The region {name} does not overlap the rasters. Check its CRS and theirs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/placing.py" />
      <source>outside the rasters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/placing.py" />
      <source>outside the region</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/placing.py" />
      <source>at zero effort</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/placing.py" />
      <source>an exact repeat of another record</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/placing.py" />
      <source>in the same cell as another record</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/placing.py" />
      <source>{count} records ({share}) lie where the effort is zero. Make the effort raster from records that include this species, or with a larger bandwidth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/placing.py" />
      <source>on NoData in {names}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/rasters.py" />
      <source>Cannot read the raster {path} ({cause}). Check the path, or export the layer as a GeoTIFF.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/rasters.py" />
      <source>No raster was given. Choose at least one covariate, continuous or categorical.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/rasters.py" />
      <source>The effort raster has several bands. Give one with a single band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/rasters.py" />
      <source>NAMES holds {given} names, but the rasters have {needed} bands ({names}). Give one name for each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/rasters.py" />
      <source>No CRS is set on {names}, so that of the other rasters was used ({crs}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/rasters.py" />
      <source>The finest raster has more than {most} cells. Clip or coarsen it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/rasters.py" />
      <source>{path} holds several rasters ({names}). Add the ones you need to the project as layers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/rasters.py" />
      <source>its cells have no size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/rasters.py" />
      <source>More than {most} raster bands were given. Choose fewer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/rasters.py" />
      <source>Two rasters are named {name}. Give each its own name in NAMES.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/rasters.py" />
      <source>The name {old} is taken, so a raster was renamed {new}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/rasters.py" />
      <source>The rasters have no CRS, so lengths and areas are in map units. Set their CRS to get km and km².</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/rasters.py" />
      <source>{name} is said to be in longitude and latitude, but it reaches past the poles. Set its real CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/region.py" />
      <source>The region {name} cannot be used ({cause}). Give a layer of polygons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/region.py" />
      <source>it holds no polygon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/scan.py" />
      <source>The rasters do not overlap: no cell has a value in all of {names}, so remove the one that lies elsewhere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/scan.py" />
      <source>The rasters have no value inside the region {name}. Check its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/scan.py" />
      <source>The rasters do not overlap: no value of {names} lies in the study area, so check each raster's CRS, extent and NoData.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/scan.py" />
      <source>The effort raster {name} has negative values. Give the effort itself, not its log.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/scan.py" />
      <source>{name} holds {values}, which looks like NoData but is not declared as such. It was treated as NoData; declare it in the layer's Transparency settings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/study.py" />
      <source>Only {count} of the {total} records of {name} lie in the region. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/study.py" />
      <source>{name} has no record with usable coordinates ({reasons}). Check the file, and any filter or selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/study.py" />
      <source>No record of {name} lies in the region ({reasons}). {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/study.py" />
      <source>The records span only a small part of the region ({share}). If the rest was not searched or is out of the species' reach, limit the region with BUFFER or REGION.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/study.py" />
      <source>it is empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/styles.py" />
      <source>outside the range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/styles.py" />
      <source>in the range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/styles.py" />
      <source>far outside</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/styles.py" />
      <source>outside</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/styles.py" />
      <source>edge of the fitted conditions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/styles.py" />
      <source>inside</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../ppm_plugin/study/styles.py" />
      <source>typical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../resources/example_workflow.model3" />
      <source>Future intensity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../resources/example_workflow.model3" />
      <source>Imports records, fits an intensity map, tests it for clustering, and projects it onto other rasters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../resources/example_workflow.model3" />
      <source>The same covariates for another time or place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../resources/example_workflow.model3" />
      <source>Needed if the two sets of rasters have different names. Give both sets in this order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../resources/example_workflow.model3" />
      <source>5 Examples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../resources/example_workflow.model3" />
      <source>Future covariates</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
